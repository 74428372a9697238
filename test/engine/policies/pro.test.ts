import { describe, expect, it } from 'vitest';
import { proRules } from '../../../engine/policies/scheduler/pro';
import { expectRandomKernelsToConform } from '../../support/conformance';
import { kernel, SIMPLE, trace } from '../../support/kernels';
import { IDEAL_FETCH, independentWork, sortedWarps, standing } from '../../support/scheduling';

const example = () => [
  standing(0, [2000, 4000, 3000]),
  standing(1, [2000, 1000, 1000], { waiting: 2 }),
  standing(2, [6000, 3000, 3000], { finished: 1 }),
  standing(3, [2000, 2000, 2000], { waiting: 2 }),
  standing(4, [1000, 0, 0]),
];
const sorted = (slow, barriers = true, finishes = true) =>
  sortedWarps(example(), proRules({ barriers, finishes }), slow);
const blocksOf = (order) => [...new Set(order.map(([block]) => block))];
const warpsOf = (order, wanted) => order.flatMap(([block, warp]) => (block === wanted ? warp : []));

const set = [...SIMPLE, ...IDEAL_FETCH];

describe('pro', () => {
  it('orders the blocks and warps of the worked example', () => {
    expect(blocksOf(sorted(false))).toEqual([2, 3, 1, 0, 4]);
    expect(blocksOf(sorted(true))).toEqual([3, 1, 4, 0, 2]);
    expect(warpsOf(sorted(false), 0)).toEqual([1, 2, 0]);
    expect(warpsOf(sorted(true), 0)).toEqual([0, 2, 1]);
    expect(warpsOf(sorted(false), 1)).toEqual([1, 2, 0]);
  });

  it('has a switch for barriers and one for finishes', () => {
    expect(blocksOf(sorted(false, false, true))).toEqual([2, 0, 3, 1, 4]);
    expect(blocksOf(sorted(false, true, false))).toEqual([3, 1, 2, 0, 4]);
  });

  // The grid fits, so the phase is slow, and the warp with the least progress goes first.
  const unevenWarps = kernel(`${independentWork(59)} ret;`, { block: 40 });
  const issuesOfFullWarp = ({ issues }, count) =>
    issues.slice(0, count).filter(({ threads }) => threads.length === 32).length;

  it('counts progress in threads', () => {
    expect(issuesOfFullWarp(trace(unevenWarps, 'pro:threshold=0', { set }), 50)).toBe(10);
  });

  it('keeps its order between sorts', () => {
    const run = trace(unevenWarps, 'pro:threshold=19', { set });
    const firstChange = ({ issues }) => issues.findIndex(({ threads }) => threads.length === 8);
    expect(firstChange(run)).toBe(20);
    expect(run.result.counters).toMatchObject({ 'pro.periodicSorts': 6, 'pro.slowIssues': 120 });
    expect(run.result.notes[0]).toMatch(/no fast phase/);
    expect(firstChange(trace(unevenWarps, 'pro:threshold=19:sort-latency=5', { set }))).toBe(25);
  });

  it('counts the issues of each phase and class', () => {
    const job = kernel(`${independentWork(4)} bar.sync 0; ${independentWork(2)} ret;`, {
      block: 64,
      grid: 2,
    });
    const { counters } = trace(job, 'pro', { set: [...set, 'sm.blocks=1'] }).result;
    expect(counters).toMatchObject({
      'pro.fastIssues': 16,
      'pro.slowIssues': 16,
      'pro.barrierWaitIssues': 10,
      'pro.finishWaitIssues': 3,
    });
  });

  const machine = {
    set: [...set, 'sm.blocks=2', 'memory.model=fixed', 'memory.fixedLatency=300', 'l1.bytes=0'],
  };
  const run = (body, design) =>
    trace(kernel(body, { block: 128, grid: 12 }), design, machine).result;

  it('wins by staggering blocks, so that one computes while another waits', () => {
    const body = `${independentWork(100)} bar.sync 0; ld.param.u64 %rd0, [data];
      ld.global.u32 %r1, [%rd0]; add.s32 %r1, %r1, 1; ret;`;
    const [level, staggered] = [run(body, 'lrr'), run(body, 'pro')];
    expect(staggered.cycles).toBeLessThan(0.85 * level.cycles);
    expect(staggered.issueSlots.memory).toBeLessThan(level.issueSlots.memory / 2);
  });

  it('does not win where every slot issues anyway', () => {
    const job = kernel(`${independentWork(50)} ret;`, { block: 256, grid: 2 });
    const [level, ranked] = ['lrr', 'pro'].map((design) => trace(job, design, { set }).result);
    expect(ranked.cycles).toBeGreaterThanOrEqual(level.cycles);
    expect(level.laneUtilization).toBeGreaterThan(0.98);
  });

  it.each(['pro:barriers=off', 'pro:finishes=off:threshold=10:sort-latency=30'])(
    '%s computes what pdom does',
    (design) => expectRandomKernelsToConform(design, 12, ['sm.count=1', 'sm.blocks=2']),
  );
});
