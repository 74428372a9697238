import { describe, expect, it } from 'vitest';
import { expectRandomKernelsToConform } from '../../support/conformance';
import { kernel, trace } from '../../support/kernels';
import { runJob } from '../../support/run';
import { ONE_BLOCK, timedWarps, TIME_UNIT, work } from '../../support/scheduling';

const EXAMPLE = [
  [40, 50, 30],
  [50, 30, 40],
  [25, 40, 45],
];

/** When each warp of each block issued first and last. */
function spans({ issues }) {
  const found = [];
  for (const { block, threads, cycle } of issues) {
    const span = ((found[block] ??= [])[threads[0] >> 5] ??= { start: cycle });
    span.end = cycle;
  }
  return found;
}

const inUnits = (cycles) => 5 * Math.round(cycles / TIME_UNIT / 5);
const opcodes = ({ issues }, wanted) =>
  issues.flatMap(({ block, text }) => (block === wanted ? text.split(' ')[0] : []));

describe('vtw', () => {
  it("wins on the paper's example, by starting warps before their siblings finish", () => {
    const plain = trace(timedWarps(EXAMPLE), 'pdom', ONE_BLOCK);
    const ends = spans(plain).map((warps) => inUnits(Math.max(...warps.map(({ end }) => end))));
    expect(ends).toEqual([50, 100, 145]);

    const virtual = trace(timedWarps(EXAMPLE), 'vtw', ONE_BLOCK);
    expect(spans(virtual)[1].map(({ start }) => inUnits(start))).toEqual([40, 50, 30]);
    expect(spans(virtual)[1].map(({ end }) => inUnits(end))).toEqual([90, 80, 70]);
    expect(inUnits(virtual.result.cycles)).toBe(120);
    expect(virtual.result.counters).toMatchObject({
      'vtw.virtualBlocks': 1,
      'vtw.iterations': 3,
      'vtw.earlyStarts': 4,
      'vtw.leadStallCycles': 0,
    });
    expect(virtual.result.kernels[0].blocksPerSm).toBe(1);
    expect(virtual.result.achievedOccupancy).toBeCloseTo(plain.result.achievedOccupancy, 3);
    expect(inUnits(runJob(timedWarps(EXAMPLE), 'vtw:lead=0', ONE_BLOCK).result.cycles)).toBe(145);
  });

  it('loses where warps finish together, by the instructions of its loop', () => {
    const job = kernel(`${work(10)} ret;`, { grid: 4 });
    const [plain, virtual] = ['pdom', 'vtw'].map((one) => runJob(job, one, ONE_BLOCK).result);
    expect(virtual.cycles).toBeGreaterThan(plain.cycles);
    // Three instructions in each iteration, and four before the first.
    expect(virtual.warpInstructions - plain.warpInstructions).toBe(3 * 4 + 4);
    expect(virtual.counters['vtw.earlyStarts']).toBe(0);
  });

  it('counts no wait for warps that end in the same cycle', () => {
    const job = kernel(`${work(10)} ret;`, { grid: 40, block: 128 });
    const { counters } = runJob(job, 'vtw', ONE_BLOCK).result;
    expect(counters['vtw.iterations']).toBe(40);
    expect(counters['vtw.leadStallCycles']).toBe(0);
  });

  it('lets a warp be only one iteration ahead', () => {
    const times = [
      [60, 10],
      [10, 10],
      [10, 10],
    ];
    const run = trace(timedWarps(times), 'vtw', ONE_BLOCK);
    expect(inUnits(spans(run)[2][1].start)).toBe(60);
    expect(inUnits(run.result.counters['vtw.leadStallCycles'])).toBe(40);
    expect(inUnits(spans(trace(timedWarps(times), 'vtw:lead=2', ONE_BLOCK))[2][1].start)).toBe(20);
  });

  it.each([
    ['same', [2, 0, 1]],
    ['lowest-to-highest', [0, 1, 2]],
    // Warp 1 waits for long divisions, so it has issued least when warp 2 finishes.
    ['slowest', [1, 0, 2]],
  ])('with lanes=%s starts the positions in the order %j', (lanes, order) => {
    const job = kernel(
      `mov.u32 %r0, %tid.x; setp.ge.u32 %p0, %r0, 64; setp.lt.u32 %p1, %r0, 32;
       @%p0 bra SHORT; @%p1 bra LONG; ${'div.u32 %r0, %r0, 3;'.repeat(4)} bra END;
       LONG: ${work(20)} SHORT: ${work(10)} END: ret;`,
      { grid: 2, block: 96 },
    );
    const second = spans(trace(job, `vtw:lanes=${lanes}`, ONE_BLOCK))[1];
    expect([0, 1, 2].sort((a, b) => second[a].start - second[b].start)).toEqual(order);
  });

  it('delays the first taker of a block by the latency of the counter', () => {
    const job = kernel(`${work(3)} ret;`, { grid: 3 });
    const cycles = (design) => runJob(job, design, ONE_BLOCK).result.cycles;
    expect(cycles('vtw:id-latency=100') - cycles('vtw')).toBe(200);
  });

  it.each([
    ['vtw', 1],
    ['vtw:software=on', 2],
  ])('%s keeps a warp that is ahead out of shared memory', (design, stalls) => {
    const job = kernel(
      `mov.u32 %r0, %tid.x; st.shared.u32 [%r2], %r0; setp.lt.u32 %p0, %r0, 32; @%p0 bra END;
       ${work(30)} END: ret;`,
      { grid: 2, block: 64, sharedBytes: 4 },
    );
    const run = trace(job, design, ONE_BLOCK);
    const store = run.issues.find(({ block, text }) => block === 1 && text.startsWith('st.'));
    expect(spans(run)[1][0].start).toBeLessThan(spans(run)[0][1].end);
    expect(store.cycle).toBeGreaterThan(spans(run)[0][1].end);
    expect(run.result.counters['vtw.sharedStalls']).toBe(stalls);
  });

  const withInvariants = (registers) =>
    kernel(
      `ld.param.u64 %rd0, [data]; mov.u32 %r0, %ntid.x; mul.lo.u32 %r1, %r0, 3;
       mov.u32 %r2, %ctaid.x; add.u32 %r3, %r2, %r1; mul.wide.u32 %rd1, %r2, 4;
       add.u64 %rd2, %rd0, %rd1; st.global.u32 [%rd2], %r3; ret;`,
      { grid: 3, data: 3, registers },
    );

  it('runs hoisted code once for each virtual warp', () => {
    const run = trace(withInvariants(16), 'vtw', ONE_BLOCK);
    expect([...run.outputs.data]).toEqual([96, 97, 98]);
    expect(run.result.counters['vtw.hoistedInstructions']).toBe(3);
    expect(opcodes(run, 0).slice(0, 3)).toEqual(['ld.param.u64', 'mov.u32', 'mul.lo.u32']);
    expect(opcodes(run, 1)).toHaveLength(9);
    expect(opcodes(trace(withInvariants(16), 'vtw:hoist=off', ONE_BLOCK), 1)).toHaveLength(12);
  });

  it('pays for what lives across iterations in registers, and so in residency', () => {
    const run = (design) =>
      runJob(withInvariants(32), design, { set: ['sm.registers=4096'] }).result;
    // The thread's index, the hoisted product, and in software the block's index.
    const added = ['vtw:hoist=off', 'vtw', 'vtw:software=on'].map(
      (design) => run(design).counters['vtw.addedRegisters'],
    );
    expect(added).toEqual([1, 2, 3]);
    expect([run('pdom'), run('vtw')].map(({ kernels }) => kernels[0].blocksPerSm)).toEqual([4, 3]);
    expect(run('vtw').notes[0]).toMatch(/fitted on the GPU at once/);
  });

  it('rebuilds an index of two dimensions by division', () => {
    const job = kernel('mov.u32 %r0, %ctaid.y; ret;', { grid: 2 });
    expect(opcodes(trace(job, 'vtw', ONE_BLOCK), 1).slice(0, 2)).toEqual(['div.u32', 'mad.lo.s32']);
  });

  it('gives blocks to whoever asks first, but in software by a fixed stride', () => {
    const job = timedWarps([[50], [5], [5], [5], [5]]);
    const smOfBlocks = (design) => {
      const sms = [];
      const { issues } = trace(job, design, { set: [...ONE_BLOCK.set, 'sm.count=2'] });
      for (const { block, sm } of issues) sms[block] = sm;
      return sms;
    };
    expect(smOfBlocks('vtw')).toEqual([0, 1, 1, 1, 1]);
    expect(smOfBlocks('vtw:software=on')).toEqual([0, 1, 0, 1, 0]);
  });

  it('refuses what would start warps together', () => {
    expect(() => runJob(kernel('ret;'), 'vtw+tbc')).toThrow(/one at a time/);
    expect(() => runJob(kernel('ret;'), 'vtw+pdom:warp-size=64')).toThrow(/at most 32/);
    expect(() => runJob(kernel('ret;'), 'vtw:software=on:lanes=slowest')).toThrow(/must be same/);
  });

  it.each([
    'vtw',
    'vtw:lanes=slowest+lrr',
    'vtw:lanes=lowest-to-highest:hoist=off',
    'vtw:software=on',
    'vtw:lead=2:id-latency=40',
  ])('%s computes what pdom does when blocks iterate', (design) =>
    expectRandomKernelsToConform(design, 12, ['sm.count=1', 'sm.blocks=1']),
  );
});
