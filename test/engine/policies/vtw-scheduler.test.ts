import { describe, expect, it } from 'vitest';
import { vtwRules } from '../../../engine/policies/scheduler/vtw-scheduler';
import { expectRandomKernelsToConform } from '../../support/conformance';
import { kernel, SIMPLE } from '../../support/kernels';
import { runJob } from '../../support/run';
import {
  IDEAL_FETCH,
  independentWork,
  sortedWarps,
  standing,
  work,
} from '../../support/scheduling';

/** Logical blocks. Warps that cannot issue have no name. */
const EXAMPLE = [
  { names: ['', 'p1', 'p2'], progress: [0, 80, 60], waiting: 1 },
  { names: ['', 'q1', 'q2'], progress: [0, 90, 70], finished: 1, isLagging: true },
  { names: ['', '', 'r2'], progress: [0, 0, 95], finished: 2, isLagging: true },
  { names: ['s0', 's1', 's2'], progress: [30, 50, 40] },
  { names: ['t0', 't1', 't2'], progress: [60, 45, 70] },
  { names: ['q0', '', ''], progress: [9, 0, 0], isAhead: true, begun: 1 },
  { names: ['r0', 'r1', ''], progress: [1, 2, 0], isAhead: true, begun: 2 },
];

function order(blocks, slow) {
  const standings = blocks.map(({ progress, waiting = 0, finished = 0 }, index) =>
    standing(index, progress, { waiting, finished }),
  );
  const rules = vtwRules(({ index }) => blocks[index]);
  const names = sortedWarps(standings, rules, slow).map(
    ([block, warp]) => blocks[block].names[warp],
  );
  return names.filter(Boolean).join(' ');
}

const set = [...SIMPLE, ...IDEAL_FETCH, 'sm.blocks=1'];

describe('vtw-scheduler', () => {
  it('orders the warps of the worked example', () => {
    expect(order(EXAMPLE, false)).toBe('p2 p1 r2 q2 q1 t2 t0 t1 s1 s2 s0 r0 r1 q0');
    expect(order(EXAMPLE.slice(3, 5), true)).toBe('s0 s2 s1 t1 t0 t2');
  });

  it('keeps barriers first and warps that are ahead last in the slow phase', () => {
    expect(order([EXAMPLE[5], EXAMPLE[3], EXAMPLE[0]], true)).toBe('p2 p1 s0 s2 s1 q0');
  });

  it('wins where an old warp that is ahead would starve the straggler', () => {
    const job = kernel(
      `mov.u32 %r0, %tid.x; setp.lt.u32 %p0, %r0, 32; @%p0 bra BUSY; ${work(30)} bra END;
       BUSY: ${independentWork(200)} END: ret;`,
      { grid: 8, block: 64 },
    );
    const run = (scheduler) => runJob(job, `vtw+${scheduler}`, { set }).result;
    const [greedy, aware] = [run('gto'), run('vtw-scheduler')];
    expect(aware.cycles).toBeLessThan(0.9 * greedy.cycles);
    expect(aware.counters['vtw-scheduler.laggingIssues']).toBeGreaterThan(100);
    expect(aware.issueSlots.dependence).toBeLessThan(greedy.issueSlots.dependence);
  });

  it('does not win with no warp to choose over another', () => {
    const job = kernel(`${work(9)} ret;`, { grid: 3 });
    const [greedy, aware] = ['gto', 'vtw-scheduler'].map((one) => runJob(job, one, { set }).result);
    expect(aware.cycles).toBe(greedy.cycles);
    expect(aware.notes[0]).toMatch(/Without vtw/);
    expect(aware.counters).toMatchObject({
      'vtw-scheduler.fastIssues': 20,
      'vtw-scheduler.slowIssues': 10,
      'vtw-scheduler.periodicSorts': 1,
      'vtw-scheduler.laggingIssues': 0,
    });
  });

  it('counts the issues of each class', () => {
    const job = kernel(
      `mov.u32 %r0, %tid.x; setp.lt.u32 %p0, %r0, 32; @%p0 bra END; ${work(50)} END: ret;`,
      { grid: 2, block: 64 },
    );
    // The first warp runs all seven instructions of its second iteration while its sibling works.
    const { counters } = runJob(job, 'vtw+vtw-scheduler', { set }).result;
    expect(counters['vtw-scheduler.aheadIssues']).toBe(7);

    const barrier = kernel(`${independentWork(4)} bar.sync 0; ret;`, { block: 64 });
    const waited = runJob(barrier, 'vtw-scheduler', { set }).result.counters;
    expect(waited['vtw-scheduler.barrierIssues']).toBe(5);
  });

  it.each(['vtw+vtw-scheduler', 'vtw:lanes=slowest+vtw-scheduler:threshold=0+cff'])(
    '%s computes what pdom does',
    (design) => expectRandomKernelsToConform(design, 12, ['sm.count=1', 'sm.blocks=1']),
  );
});
