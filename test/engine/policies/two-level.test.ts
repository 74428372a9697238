import { describe, expect, it } from 'vitest';
import { expectRandomKernelsToConform } from '../../support/conformance';
import { kernel, SIMPLE, trace } from '../../support/kernels';
import { IDEAL_FETCH, work } from '../../support/scheduling';

/** A warp may issue again `alu` cycles after an addition, and `load` cycles after a load. */
const barrel = (alu, load) => ({
  set: [
    ...SIMPLE,
    ...IDEAL_FETCH,
    'sm.dependences=one-in-flight',
    'pipeline.operandLatency=1',
    'pipeline.writebackLatency=0',
    `operations.intAdd.latency=${alu - 1}`,
    `shared.latency=${load - 1}`,
  ],
});

/** The return is the last of the instructions after the load. */
const aroundLoad = (each, warps) =>
  kernel(`${work(each)} ld.shared.u32 %r2, [%r3]; ${work(each - 1)} ret;`, {
    block: 32 * warps,
    sharedBytes: 4,
  });

function timeline({ issues }) {
  const cycles = Array(issues.at(-1).cycle - issues[0].cycle + 1).fill('.');
  for (const { cycle, threads } of issues) cycles[cycle - issues[0].cycle] = threads[0] / 32;
  return cycles;
}

describe('two-level', () => {
  it('overlaps the loads of one group with the work of the next', () => {
    const run = (design) => trace(aroundLoad(2, 4), design, barrel(2, 10));
    expect(timeline(run('lrr')).join('')).toBe('012301230123......01230123');
    expect(timeline(run('two-level:group=1')).join('')).toBe('012301230123......01230123');
    const paired = run('two-level:group=2');
    expect(timeline(paired).join('')).toBe('010101232323..0101..2323');
    expect(paired.result.counters['two-level.groupSwitches']).toBe(3);
  });

  it.each([
    [1, 840],
    [2, 840],
    [4, 840],
    [8, 672],
    [16, 696],
    [32, 840],
  ])('with groups of %i takes %i cycles at the scale of the paper', (group, cycles) => {
    const run = trace(aroundLoad(10, 32), `two-level:group=${group}`, barrel(7, 200));
    expect(timeline(run)).toHaveLength(cycles);
  });

  it('wins by removing idle cycles, and not where there are none', () => {
    const run = (job, design) => trace(job, design, barrel(7, 200)).result;
    const [plain, grouped] = ['lrr', 'two-level'].map((one) => run(aroundLoad(10, 32), one));
    expect(grouped.cycles).toBeLessThan(plain.cycles);
    expect([plain.issueSlots.memory, grouped.issueSlots.memory]).toEqual([168 * 32, 0]);

    const busy = kernel(`${work(20)} ret;`, { block: 1024 });
    expect(run(busy, 'two-level').cycles).toBe(run(busy, 'lrr').cycles);
    expect(run(busy, 'lrr').issueSlots.memory).toBe(0);
  });

  it('sizes a group to the pipeline when asked', () => {
    const order = (design) => timeline(trace(aroundLoad(10, 32), design, barrel(7, 200)));
    expect(order('two-level:group=0')).toEqual(order('two-level:group=7'));
  });

  it('gives each scheduler groups of its own warps', () => {
    const set = [...barrel(2, 10).set, 'sm.schedulers=2'];
    const { issues } = trace(aroundLoad(2, 8), 'two-level:group=2', { set });
    const first = issues.slice(0, 8).map(({ threads }) => threads[0] / 32);
    expect(first.sort()).toEqual([0, 0, 1, 1, 2, 2, 3, 3]);
  });

  it('says when one group held every warp', () => {
    expect(trace(aroundLoad(2, 4), 'two-level').result.notes[0]).toMatch(/plain lrr/);
  });

  it.each(['groups', 'pools'])('makes %s that never stall give way at the limit', (variant) => {
    const job = kernel(`${work(11)} ret;`, { block: 128 });
    const run = (limit) =>
      trace(job, `two-level:group=2:variant=${variant}:limit=${limit}`, barrel(2, 10));
    const firstOfThirdWarp = ({ issues }) => issues.findIndex(({ threads }) => threads[0] === 64);
    expect(firstOfThirdWarp(run(100))).toBe(24);
    expect(run(100).result.counters['two-level.forcedSwitches']).toBe(0);
    expect(firstOfThirdWarp(run(6))).toBeLessThan(12);
    if (variant === 'groups') expect(run(6).result.counters['two-level.forcedSwitches']).toBe(7);
  });

  it('keeps pending warps from issuing until an active one meets a long latency', () => {
    const job = kernel(
      `ld.param.u64 %rd0, [data]; ${work(3)} ld.global.u32 %r1, [%rd0]; ${work(1)} ret;`,
      { block: 64 },
    );
    const set = [...barrel(7, 10).set, 'memory.model=fixed', 'constantCache.bytes=0'];
    const { issues, result } = trace(job, 'two-level:variant=pools:group=1', { set });
    const warps = issues.map(({ threads }) => threads[0] / 32).join('');
    expect(warps).toBe('00000111110011');
    // Each warp at its load, and the first as it ends.
    expect(result.counters['two-level.demotions']).toBe(3);
    const everyWarpActive = trace(job, 'two-level:variant=pools:group=2', { set }).result;
    expect(result.cycles).toBeGreaterThan(everyWarpActive.cycles);
  });

  it.each([
    'two-level:group=1',
    'two-level:group=2:limit=3',
    'two-level:variant=pools:group=1',
    'two-level:variant=pools:group=2:limit=3',
  ])('%s computes what pdom does', (design) => expectRandomKernelsToConform(design, 12));
});
