import { describe, expect, it } from 'vitest';
import {
  byCycle,
  diamond,
  expectLanesToAddUp,
  FED,
  independent,
  threadsIn,
} from '../../support/co-issue';
import { expectRandomKernelsToConform } from '../../support/conformance';
import { kernel, trace, type Issue } from '../../support/kernels';
import { countersOf, PROLOGUE } from '../../support/paths';
import { runJob } from '../../support/run';

const run = (job, design = 'vws', set: string[] = []) =>
  trace(job, design, { set: [...FED, ...set] });
/** A buffer of one instruction, so that each takes a fetch. */
const SINGLE = ['fetch.perCycle=1', 'fetch.bufferEntries=1'];
const SLOW_MEMORY = ['memory.model=fixed', 'memory.fixedLatency=400', 'constantCache.bytes=0'];

const isMarked = ({ text }: Issue) => text.includes('%r31');
const marked = ({ issues }) => byCycle(issues.filter(isMarked));
const slicesOf = ({ threads }: Issue) =>
  [...new Set(threads.map((thread) => (thread % 32) >> 2))].join('');
const shapes = (cycles: Issue[][]) => cycles.map((cycle) => cycle.map(slicesOf).join('+'));

/**
 * In the first warp, slices 0-3 go to X, 4-5 to Y, 6 to Z and 7 to W. Any other warp goes to X whole.
 * A line that is slow to come makes all ready at once.
 */
function fourWays(block = 32, after = '', before = '') {
  const arm = (name: string) => `${name}: ${before} add.u32 %r31, %r2, 1; bra JOIN;`;
  return kernel(
    `${PROLOGUE} ld.global.u32 %r2, [%rd0]; sub.u32 %r1, %r0, 16;
    setp.lt.u32 %p0, %r1, 8; setp.lt.u32 %p1, %r1, 12; setp.lt.u32 %p2, %r1, 16;
    @%p0 bra Y; @%p1 bra Z; @%p2 bra W;
    ${['X', 'Y', 'Z', 'W'].map(arm).join(' ')}
    JOIN: ${after} ret;`,
    { block },
  );
}

/** The second load hits in slices 0-5, and misses one line in 6 and 7. */
const partialMiss = () =>
  kernel(
    `${PROLOGUE} ld.global.u32 %r1, [%rd0]; setp.lt.u32 %p0, %r0, 24; selp.u32 %r2, 0, 512, %p0;
    add.u32 %r2, %r2, %r1; cvt.u64.u32 %rd1, %r2; add.u64 %rd1, %rd0, %rd1;
    ld.global.u32 %r3, [%rd1]; add.u32 %r31, %r3, 1; ret;`,
  );

describe('vws', () => {
  it.each([
    ['vws', ['0123+45+6+7']],
    ['vws:gangs-per-cycle=1', ['0123+6+7', '45']],
    ['vws:gangs-per-cycle=1:order=lgto', ['45+6+7', '0123']],
    ['vws:ganging=none', ['0+1+2+3+4+5+6+7']],
    ['vws:slice-width=8', ['0123+45+6', '7']],
    ['pdom', ['45', '6', '7', '0123']],
  ])('issues four paths under %s', (design, expected) => {
    expect(shapes(marked(run(fourWays(), design, SLOW_MEMORY)))).toEqual(expected);
  });

  it('counts splits and issues', () => {
    // The whole gang issues 8. Then 0-3 issues 5, 4-5 issues 3, and 6 and 7 three each.
    expect(countersOf(run(fourWays()), 'vws')).toMatchObject({
      controlSplits: 3,
      gangIssues: 16,
      loneIssues: 6,
      sliceConflicts: 0,
      merges: 0,
    });
  });

  it('issues a full gang alone and first', () => {
    const both = run(fourWays(64, '', 'mov.u32 %r4, %r2; bar.sync 0;'));
    expect(shapes(marked(both))[0]).toBe('01234567');
    expect(countersOf(both, 'vws').sliceConflicts).toBeGreaterThanOrEqual(2);
  });

  it('keeps four fetches an instruction past the join, unless elastic', () => {
    const fetches = (design: string) => {
      const [short, long] = [20, 120].map((count) => {
        const after = `bar.sync 0; div.u32 %r3, %r0, 3; add.u32 %r3, %r3, 1; ${'add.u32 %r4, %r4, 1; '.repeat(count)}`;
        return countersOf(run(fourWays(32, after), design, SINGLE), 'vws');
      });
      return [(long.fetches - short.fetches) / 100, long.merges];
    };
    expect(fetches('vws')).toEqual([4, 0]);
    expect(fetches('vws:ganging=elastic')).toEqual([1, 3]);
    expect(fetches('vws:ganging=none')).toEqual([8, 0]);
  });

  it('waits at a join for no longer than sync-cycles', () => {
    const job = diamond('', independent(20), 16);
    const atJoin = (cycles: number) => {
      const { issues, result } = run(job, `vws:ganging=elastic:sync-cycles=${cycles}`);
      return {
        joins: issues.filter(({ text }) => /%r2,\s*0/.test(text)),
        waits: result.counters['vws.syncWaits'],
      };
    };
    expect(atJoin(200).joins.map(slicesOf)).toEqual(['01234567']);
    expect(atJoin(200).waits).toBe(2);
    expect(atJoin(8).joins.map(slicesOf)).toEqual(['0123', '4567']);
    expect(atJoin(8).joins[0].cycle - atJoin(5).joins[0].cycle).toBe(3);
  });

  it.each([
    ['none', ['01234567'], 0],
    ['group', ['012345', '67'], 1],
    ['impatient', ['0+1+2+3+4+5', '6+7'], 1],
  ])(
    'with memory-split=%s, handles a load that misses in two slices',
    (split, expected, splits) => {
      const load = run(partialMiss(), `vws:memory-split=${split}`, SLOW_MEMORY);
      expect(shapes(marked(load))).toEqual(expected);
      expect(countersOf(load, 'vws').memorySplits).toBe(splits);
      expect(load.result.counters['coalescer.requests']).toBe(3);
    },
  );

  it('coalesces the small warps of one cycle, and no others', () => {
    const load = 'ld.global.u32 %r3, [%rd0];';
    const requests = (job, design: string) =>
      run(job, design).result.counters['coalescer.requests'];
    expect(requests(kernel(`${PROLOGUE} ${load} ret;`), 'vws:ganging=none')).toBe(1);
    const slipped = kernel(
      `${PROLOGUE} setp.lt.u32 %p0, %r0, 16; @%p0 bra JOIN; ${independent(9)} JOIN: ${load} ret;`,
    );
    expect([requests(slipped, 'pdom'), requests(slipped, 'vws')]).toEqual([1, 2]);
  });

  it('serves a loop from the L0s when ports are few', () => {
    const job = kernel(
      `${PROLOGUE} mov.u32 %r1, 0; LOOP: add.u32 %r1, %r1, 1; ${independent(12)}
      setp.lt.u32 %p0, %r1, 10; @%p0 bra LOOP; ret;`,
    );
    const [ample, cached, starved] = [
      'l0-bytes=0',
      'fetch-ports=2',
      'fetch-ports=2:l0-bytes=0',
    ].map((settings) => run(job, `vws:ganging=none:${settings}`, SINGLE));
    const { fetches, l0Hits, portStalls } = countersOf(cached, 'vws');
    // Each slice reads each of the 19 instructions from the L1 once.
    expect([fetches - l0Hits, cached.result.counters['fetch.accesses']]).toEqual([8 * 19, 8 * 19]);
    expect(countersOf(ample, 'vws').portStalls).toBe(0);
    expect(countersOf(starved, 'vws').portStalls).toBeGreaterThan(5 * portStalls);
    expect(cached.result.cycles).toBeLessThan(0.5 * starved.result.cycles);
  });

  it('wins where slices diverge from each other, but not within a slice', () => {
    const [between, within] = [32, 4].map((period) => {
      const job = diamond(independent(60), independent(60), period / 2, period, { block: 512 });
      return { vws: run(job), pdom: run(job, 'pdom').result };
    });
    expect(between.vws.result.cycles).toBeLessThan(0.6 * between.pdom.cycles);
    expect(countersOf(between.vws, 'vws').controlSplits).toBe(16);
    expect(between.vws.result.simdEfficiency).toBe(1);
    expect(Math.max(...byCycle(between.vws.issues).map(threadsIn))).toBe(32);
    expectLanesToAddUp(between.vws, 32);
    expect(countersOf(within.vws, 'vws').controlSplits).toBe(0);
    expect(within.vws.result.cycles).toBe(within.pdom.cycles);
    expect(within.vws.result.issueSlots.divergence).toBe(within.pdom.issueSlots.divergence);
  });

  it("has the paper's 10 cycles between dependent instructions on its preset", () => {
    const job = kernel('add.u32 %r1, %r1, 1; mul.lo.u32 %r1, %r1, 3; add.u32 %r1, %r1, 1; ret;');
    const { issues } = trace(job, 'vws', { machine: 'variable-warp-size', set: [] });
    expect([issues[1].cycle - issues[0].cycle, issues[2].cycle - issues[1].cycle]).toEqual([
      10, 10,
    ]);
  });

  it.each([
    ['vws+lrr', 'its order parameter'],
    ['vws:sync-cycles=32', 'needs ganging=elastic'],
  ])('refuses %s', (design, reason) => expect(() => runJob(fourWays(), design)).toThrow(reason));

  it.each([
    'vws:ganging=elastic:sync-cycles=32:memory-split=group:order=lpc',
    'vws:ganging=elastic:memory-split=impatient:order=lrr:fetch-ports=1',
    'vws:ganging=none:slice-width=8@tesla',
  ])('conforms as %s', (design) => expectRandomKernelsToConform(design, 4));
});
