import { describe, expect, it } from 'vitest';
import { kernel, SIMPLE, trace } from '../../support/kernels';

/**
 * On fermi a block starts, and is first fetched, in cycle 1. Two instructions come with each fetch
 * and can issue two cycles later. A result can be used 4 + latency + 2 cycles after issue, or a
 * cycle sooner if the instruction reads no register.
 */
function cycles(body, options = {}, set = [], design = 'pdom+gto') {
  return trace(kernel(body, options), design, { set: [...SIMPLE, ...set] }).issues.map(
    (i) => i.cycle,
  );
}

/** From the issue of the last instruction but two to that of the next, which uses its result. */
function latency(body, set = [], options = {}) {
  const issued = cycles(`${body} ret;`, options, set);
  return issued.at(-2) - issued.at(-3);
}

const movs = (count) => Array.from({ length: count }, (_, i) => `mov.u32 %r${i}, ${i};`).join('');
const SHARED = { before: '.shared .align 4 .b8 tile[8192];' };
const strided = (stride) =>
  `mov.u32 %r0, %tid.x; mov.u32 %r1, tile; mad.lo.s32 %r1, %r0, ${stride}, %r1;`;
const pointer = (stride) =>
  `ld.param.u64 %rd0, [data]; mov.u32 %r0, %tid.x; mad.wide.u32 %rd1, %r0, ${stride}, %rd0;`;

describe('the front end', () => {
  it('issues two independent instructions of a warp every three cycles', () => {
    expect(cycles(`${movs(5)} ret;`)).toEqual([3, 4, 6, 7, 9, 10]);
  });

  it('issues every cycle from a buffer that is long enough', () => {
    expect(cycles(`${movs(5)} ret;`, {}, ['fetch.bufferEntries=8'])).toEqual([3, 4, 5, 6, 7, 8]);
  });

  it('ends the run when the last instruction has left the pipeline', () => {
    // ret issues in cycle 3, and takes 3 + 1 + 2.
    expect(trace(kernel('ret;')).result.cycles).toBe(9);
  });

  it('reaches the target 3 cycles after a jump that was first of its pair, and 4 if second', () => {
    expect(cycles('bra END; mov.u32 %r0, 0; mov.u32 %r0, 0; END: ret;')).toEqual([3, 6]);
    expect(cycles('mov.u32 %r1, 0; bra END; mov.u32 %r0, 0; END: ret;')).toEqual([3, 4, 8]);
  });

  it('fetches for one warp a cycle', () => {
    const set = ['sm.schedulers=4', 'alu.count=4'];
    expect(cycles('ret;', { block: 128 }, set)).toEqual([3, 4, 5, 6]);
    expect(cycles('ret;', { block: 128 }, [...set, 'fetch.perCycle=4'])).toEqual([3, 3, 3, 3]);
  });

  it('waits for a line that misses the instruction cache', () => {
    // The miss in cycle 1 is answered in 101, and the fetch is then repeated.
    expect(cycles('ret;', {}, ['memory.model=fixed', 'memory.fixedLatency=100'])).toEqual([103]);
  });
});

describe('dependences', () => {
  it.each([
    ['shl.b32 %r1, %r0, 1;', 1],
    ['add.s32 %r1, %r0, 1;', 4],
    ['mad.lo.s32 %r1, %r0, 3, 1;', 5],
    ['min.s32 %r1, %r0, 3;', 13],
    ['div.u32 %r1, %r0, %r0;', 145],
    ['sqrt.approx.f32 %r1, %r0;', 8],
  ])('%s is ready after its latency and six cycles', (instruction, inUnit) => {
    expect(latency(`${instruction} add.s32 %r2, %r1, 1;`)).toBe(inUnit + 6);
  });

  it('skips the operand read of an instruction that reads no register', () => {
    expect(latency('mov.u32 %r1, 7; add.s32 %r2, %r1, 1;')).toBe(6);
  });

  it('waits to overwrite a pending register, but not one that was only read', () => {
    expect(latency('add.s32 %r1, %r0, 1; mov.u32 %r1, 0;')).toBe(10);
    expect(latency('add.s32 %r1, %r0, 1; mov.u32 %r0, 0;')).toBe(1);
  });

  it('waits for everything with one instruction in flight', () => {
    const body = 'add.s32 %r1, %r0, 1; mov.u32 %r2, 0;';
    expect(latency(body, ['sm.dependences=one-in-flight'])).toBe(10);
  });

  it('waits for a load, and only for a load, when blocking on a miss', () => {
    const set = ['sm.dependences=block-on-miss'];
    expect(latency(`${pointer(4)} ld.global.u32 %r1, [%rd1]; mov.u32 %r2, 0;`, set)).toBe(40);
    expect(latency('add.s32 %r1, %r0, 1; mov.u32 %r2, 0;', set)).toBe(1);
  });

  it('holds a fence until earlier results are in', () => {
    expect(latency('min.s32 %r1, %r0, 1; membar.gl;')).toBe(19);
  });
});

describe('units', () => {
  it('starts a special function every 8 cycles', () => {
    // The roots issue in 3 and 4, start in 7 and 15, and the second is ready in 15 + 8 + 2.
    const body = 'sqrt.approx.f32 %f1, %f0; sqrt.approx.f32 %f2, %f0; add.f32 %f3, %f2, %f2; ret;';
    expect(cycles(body)).toEqual([3, 4, 25, 26]);
  });

  it('stops issuing when the places before a unit are taken', () => {
    const roots = [1, 2, 3].map((i) => `sqrt.approx.f32 %f${i}, %f0;`).join('');
    const { issues, result } = trace(kernel(`${roots} ret;`), 'pdom', {
      set: [...SIMPLE, 'sfu.queue=1'],
    });
    // Each waits for the one before to start, in 7 and in 15.
    expect(issues.map(({ cycle }) => cycle)).toEqual([3, 7, 15, 16]);
    expect(result.issueSlots.sfuBusy).toBe((3 + 6) * 32);
  });

  it('takes four cycles to issue a warp on eight lanes', () => {
    expect(cycles(`${movs(2)} ret;`, {}, ['sm.simdWidth=8'])).toEqual([3, 7, 11]);
  });

  it('has a 24-cycle pipeline on tesla', () => {
    const body = kernel('add.s32 %r1, %r0, 1; add.s32 %r2, %r1, 1; ret;');
    const { issues } = trace(body, 'pdom', { machine: 'tesla' });
    expect(issues[1].cycle - issues[0].cycle).toBe(24);
  });
});

describe('memory latencies', () => {
  it.each([
    [4, 32],
    [0, 32],
    [8, 33],
    [128, 63],
  ])('shared memory at a stride of %i bytes takes %i cycles', (stride, expected) => {
    const body = `${strided(stride)} ld.shared.u32 %r2, [%r1]; add.s32 %r3, %r2, 1;`;
    expect(latency(body, [], SHARED)).toBe(expected);
  });

  it('takes 40 cycles for an L1 hit, and one more for each further line', () => {
    const load = 'ld.global.u32 %r1, [%rd1]; add.s32 %r2, %r1, 1;';
    expect(latency(pointer(4) + load)).toBe(40);
    expect(latency(pointer(128) + load)).toBe(71);
  });

  it('takes 4 cycles for a parameter', () => {
    expect(latency('ld.param.u64 %rd0, [data]; add.s64 %rd1, %rd0, 1;')).toBe(4);
  });

  const load = `${pointer(4)} ld.global.u32 %r1, [%rd1]; add.s32 %r2, %r1, 1;`;

  it('adds the fixed latency and a write-back to a miss', () => {
    expect(latency(load, ['memory.model=fixed', 'memory.fixedLatency=300'])).toBe(40 + 300 + 2);
  });

  it('takes 182 cycles from the L2', () => {
    // 40 to the tag check, 8 across, 120 to the slice, 4 replies, 8 back, and 2 to write back.
    expect(latency(load, ['memory.model=detailed'], { data: new Uint32Array(32) })).toBe(182);
  });

  it('adds the delay, an activate and four reads from DRAM', () => {
    // With equal clocks: 100, then tRCD 12, three gaps of tCCDL 3, tCL 12 and a burst of 2.
    const set = ['memory.model=detailed', 'dram.clockMHz=700', 'instructionCache.bytes=0'];
    expect(latency(load, [...set, 'constantCache.bytes=0'])).toBe(182 + 100 + 12 + 9 + 12 + 2);
  });
});

describe('schedulers', () => {
  const order = (design) =>
    trace(kernel(`${movs(3)} ret;`, { block: 96 }), design, {
      set: [...SIMPLE, 'fetch.bufferEntries=8', 'fetch.perCycle=4'],
    })
      .issues.map(({ threads }) => threads[0] / 32)
      .join('');

  it('lrr takes the warps in turn', () => expect(order('lrr')).toBe('012012012012'));
  it('gto stays with a warp', () => expect(order('gto')).toBe('000011112222'));

  it('oldest, unlike gto, goes back to an older warp as soon as it can', () => {
    // Warp 0 waits 19 cycles for a minimum, while warp 1 has 41 instructions to issue.
    const start = 'mov.u32 %r20, %tid.x; setp.ge.u32 %p0, %r20, 32; @%p0 bra WORK;';
    const body = `${start} min.s32 %r21, %r20, 1; add.s32 %r21, %r21, 1; ret; WORK: ${movs(20)}${movs(20)} ret;`;
    const set = [...SIMPLE, 'fetch.bufferEntries=64', 'fetch.perCycle=2'];
    const wait = (design) => {
      const { issues } = trace(kernel(body, { block: 64 }), design, { set });
      const at = (opcode) => issues.find(({ text }) => text.startsWith(opcode)).cycle;
      return at('add') - at('min');
    };
    expect(wait('oldest')).toBe(19);
    expect(wait('gto')).toBeGreaterThan(40);
  });
});

describe('blocks', () => {
  it('starts a block when the one before it has drained', () => {
    expect(cycles('ret;', { grid: 3 }, ['sm.blocks=1'])).toEqual([3, 11, 19]);
  });

  it('deals blocks to the SMs in turn', () => {
    const { issues } = trace(kernel('ret;', { grid: 5 }), 'pdom', {
      set: [...SIMPLE, 'sm.count=3'],
    });
    expect(issues.map(({ block, sm }) => [block, sm])).toEqual([
      [0, 0],
      [1, 1],
      [2, 2],
      [3, 0],
      [4, 1],
    ]);
  });

  it('releases a barrier in the cycle after the last arrival', () => {
    // Warp 0 arrives in 3 and warp 1 in 4.
    expect(cycles('bar.sync 0; ret;', { block: 64 })).toEqual([3, 4, 5, 6]);
  });
});

describe('the accounting of issue slots', () => {
  it('gives every lane of every cycle one cause', () => {
    const { result } = trace(
      kernel('add.s32 %r1, %r0, 1; add.s32 %r2, %r1, 1; ret;', { block: 8 }),
    );
    // Issues in 3, 13 and 15; the second add is written back in 23.
    expect(result.cycles).toBe(23);
    expect(result.issueSlots).toMatchObject({
      useful: 3 * 8,
      divergence: 3 * 24,
      fetch: (2 + 1) * 32,
      dependence: 9 * 32,
      idle: 8 * 32,
    });
    expect(result.simdEfficiency).toBe(0.25);
    expect(result.laneUtilization).toBe(24 / (23 * 32));
    expect(result.activeLanes[8]).toBe(3);
    expect(result.achievedOccupancy).toBeCloseTo(22 / 23 / 48, 12);
  });

  it('charges waits for memory, barriers and the load/store unit to them', () => {
    const slots = (body, options, set = []) =>
      trace(kernel(`${body} ret;`, options), 'pdom', { set: [...SIMPLE, ...set] }).result
        .issueSlots;
    // The parameter is there by the time the thread index is.
    expect(slots(`${pointer(4)} ld.global.u32 %r1, [%rd1]; add.s32 %r2, %r1, 1;`, {}).memory).toBe(
      39 * 32,
    );
    // Four warps arrive in cycles 3 to 6, each on its own scheduler, and the last frees them all.
    expect(slots('bar.sync 0;', { block: 128 }, ['sm.schedulers=4']).barrier).toBe((2 + 1) * 32);
    // The first load issues in 3 and starts in 6.
    const two = 'ld.param.u64 %rd0, [data]; ld.param.u64 %rd1, [data];';
    expect(slots(two, {}, ['loadStore.queue=1']).loadStoreBusy).toBe(2 * 32);
    expect(slots(movs(2), {}, ['alu.queue=1']).aluBusy).toBe((2 + 1) * 32);
  });
});
