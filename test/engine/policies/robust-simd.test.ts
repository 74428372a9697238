import { describe, expect, it } from 'vitest';
import { adapt, adaptOrSubdivide } from '../../../engine/policies/divergence/robust/search';
import { expectRandomKernelsToConform } from '../../support/conformance';
import { kernel, trace } from '../../support/kernels';
import {
  alternatingMisses,
  countersOf,
  maskOf,
  missOnEachSide,
  nestedBranches,
  PROLOGUE,
  repeat,
  slowMemory,
} from '../../support/paths';
import { runJob } from '../../support/run';

const SPACE = {
  lanes: 32,
  warps: 1,
  slicesPerWarp: 8,
  strategy: 'width-only',
  anneal: true,
} as const;
const own = (run, id = 'robust-simd') => countersOf(run, id);
const onOneCore = (job, design, ...set) =>
  runJob(job, design, { machine: 'robust-simd', set: ['sm.count=1', ...set] });

function follow(search, score) {
  const tried = [];
  let step = search.next();
  for (; !step.done; step = search.next(score(step.value))) tried.push(step.value);
  return { tried, kept: step.value.shape };
}

/** Each thread reads a line of its own eight times. The small L1 holds those of one warp. */
const thrashing = (grid: number) =>
  kernel(
    `${PROLOGUE} mad.lo.u32 %r1, %ctaid.x, 128, %r0; and.b32 %r1, %r1, 1023;
    mul.wide.u32 %rd1, %r1, 128; add.u64 %rd1, %rd0, %rd1;
    ${repeat('ld.global.u32 %r2, [%rd1];', 8)} ret;`,
    { grid, block: 128, data: 32 * 1024 },
  );
const SMALL_L1 = ['l1.bytes=4096', 'sm.threads=128'];
const arithmetic = (grid: number) =>
  kernel(`${repeat('add.u32 %r1, %r1, 1;', 10)} ret;`, { grid, block: 128 });

describe('the search', () => {
  const score = ({ width }) => 10 + Math.abs(width - 12);

  it('anneals the width to 12 in eleven samples', () => {
    const { tried, kept } = follow(adapt(SPACE), score);
    expect(tried.map(({ width }) => width)).toEqual([32, 16, 24, 8, 20, 12, 8, 14, 10, 13, 11]);
    expect(kept).toEqual({ width: 12, depth: 3 });
  });

  it('takes every step without annealing', () => {
    const { tried } = follow(adapt({ ...SPACE, anneal: false }), score);
    expect(tried.map(({ width }) => width)).toEqual([...Array(22).keys()].map((i) => 32 - i));
  });

  it('finds a depth that only narrower slices allow, and never passes the table', () => {
    const cost = ({ width, depth }) => Math.abs(width - 8) * 10 + Math.abs(depth - 3);
    const { tried, kept } = follow(adapt({ ...SPACE, strategy: 'depth-then-width' }), cost);
    expect(kept).toEqual({ width: 8, depth: 3 });
    expect(Math.max(...tried.map(({ depth }) => depth))).toBeLessThanOrEqual(8);
    expect(follow(adapt({ ...SPACE, warps: 8, strategy: 'depth-only' }), cost).kept).toEqual({
      width: 32,
      depth: 3,
    });
  });

  it.each([
    [35, true],
    [40, undefined],
    [45, undefined],
  ])('ends at 40 cycles a task, so a trial of subdivision at %i is kept: %s', (trial, expected) => {
    const cost = (shape) => (shape.subdivided ? trial : 30 + score(shape));
    const { tried, kept } = follow(adaptOrSubdivide(SPACE), cost);
    expect([tried.length, kept.subdivided, kept.width]).toEqual([12, expected, expected ? 32 : 12]);
  });
});

describe('robust-simd', () => {
  it('cuts 32 lanes into 12, 12 and 8, each of which takes a whole issue', () => {
    const { issues, result } = trace(kernel('ret;'), 'robust-simd:width=12');
    expect(issues.map(({ threads }) => threads.length).sort()).toEqual([12, 12, 8]);
    expect(result.simdEfficiency).toBeCloseTo(1 / 3);
  });

  it('gives each slice of Figure 4 a stack of its own', () => {
    const job = kernel(
      `${PROLOGUE} setp.eq.u32 %p0, %r0, 3; setp.lt.u32 %p1, %r0, 4; and.b32 %r1, %r0, 1;
      setp.eq.u32 %p2, %r1, 0; setp.eq.u32 %p3, %r0, 7; @%p1 bra FIRST;
      @%p2 bra G; @%p3 bra F; add.u32 %r2, %r2, 1; F: mov.u32 %r3, 0; G: ret;
      FIRST: @%p0 bra J; add.u32 %r2, %r2, 1; J: ret;`,
      { block: 8 },
    );
    const run = trace(job, 'robust-simd:warp-size=8:width=4');
    const adds = run.issues.filter(({ text }) => text.startsWith('add'));
    const seen = adds.map((issue) => `${maskOf(issue, 8)} ${issue.state.split('(').length - 1}`);
    expect(seen.sort()).toEqual(['00000100 3', '11100000 2']);
    expect(own(run).deepestStack).toBe(3);
  });

  it('wakes a dormant slice when the active one comes to a barrier or ends', () => {
    const job = kernel('mov.u32 %r1, 0; bar.sync 0; mov.u32 %r2, 0; ret;', { block: 64 });
    const { issues } = trace(job, 'robust-simd:depth=1');
    const warps = issues.map(({ threads }) => threads[0] / 32).join('');
    expect(warps).toMatch(/^(0011|1100){2}$/);
  });

  it('sheds threads that thrash the L1', () => {
    const fixed = onOneCore(thrashing(100), 'pdom', ...SMALL_L1);
    const robust = onOneCore(thrashing(100), 'robust-simd', ...SMALL_L1);
    const { meanWidth, meanDepth, converged } = own(robust);
    expect([converged, robust.result.notes]).toEqual([1, undefined]);
    expect(meanWidth * meanDepth).toBeLessThanOrEqual(32);
    expect(robust.result.counters['l1.misses']).toBeLessThan(
      fixed.result.counters['l1.misses'] / 2,
    );
    expect(robust.result.cycles).toBeLessThan(fixed.result.cycles / 2);
  });

  it('pays for its search when the native shape was best', () => {
    const warm = (design) => onOneCore(arithmetic(200), design, 'instructionCache.bytes=0');
    const fixed = warm('pdom').result;
    const run = warm('robust-simd:strategy=width-only');
    const { adaptingCycles, drainCycles, ...rest } = own(run);
    // 32, and then 16, 24, 28, 30 and 31.
    expect(rest).toMatchObject({ intervals: 6, meanWidth: 32, meanDepth: 8, skipped: 0 });
    expect(run.result.cycles).toBeGreaterThan(fixed.cycles * 1.1);
    expect(adaptingCycles).toBeGreaterThan(run.result.cycles - fixed.cycles);
    expect(drainCycles).toBeGreaterThan(0);
    expect(drainCycles).toBeLessThan(adaptingCycles / 4);
    const slower = warm('robust-simd:strategy=width-only:stall=110');
    expect(slower.result.cycles - run.result.cycles).toBe(6 * 100);
  });

  it('says when a launch was too short to adapt, and what it ran', () => {
    const onPaper = onOneCore(arithmetic(4), 'robust-simd');
    expect(onPaper.result.notes).toEqual([expect.stringMatching(/too short to adapt.*8 lanes/)]);
    expect(own(onPaper)).toMatchObject({ coreLaunches: 1, skipped: 1, meanWidth: 8, meanDepth: 2 });
    const elsewhere = runJob(arithmetic(4), 'robust-simd').result;
    expect(elsewhere.notes).toEqual([expect.stringMatching(/too short to adapt.*whole warps/)]);
    expect(elsewhere.cycles).toBe(runJob(arithmetic(4), 'pdom').result.cycles);
    const begun = onOneCore(arithmetic(10), 'robust-simd:min-intervals=0').result;
    expect(begun.notes).toEqual([expect.stringMatching(/too short to finish/)]);
  });

  it('falls back as it is told to, on any machine', () => {
    const native = onOneCore(arithmetic(4), 'robust-simd:fallback=native');
    expect(own(native)).toMatchObject({ meanWidth: 32, meanDepth: 8 });
    const narrow = runJob(arithmetic(4), 'robust-simd:fallback=8x2');
    expect(own(narrow)).toMatchObject({ meanWidth: 8, meanDepth: 2 });
  });

  it('has no more active slices than its table holds', () => {
    const depth = (settings) =>
      own(onOneCore(arithmetic(4), `robust-simd:warps=2:width=2${settings}`)).meanDepth;
    expect([depth(''), depth(':slices-per-warp=3')]).toEqual([2 * 8, 2 * 3]);
  });

  it('runs a kernel that needs lockstep only at full width', () => {
    const status = (design) => runJob(kernel('ret;', { lockstep: true }), design).result.status;
    expect(status('robust-simd')).toBe('not-applicable');
    expect(status('robust-simd:strategy=depth-only')).toBe('unchecked');
  });
});

describe('robust-dws', () => {
  it('subdivides from the start when a launch is too short, and says so', () => {
    const [fixed, run] = ['pdom', 'robust-dws'].map((design) =>
      runJob(missOnEachSide(), design, { set: slowMemory(400) }),
    );
    expect(run.result.notes).toEqual([expect.stringMatching(/too short to adapt.*subdivision/)]);
    expect(own(run, 'robust-dws')).toMatchObject({
      intervals: 0,
      branchSplits: 1,
      endedSubdividing: 1,
    });
    expect(fixed.result.cycles - run.result.cycles).toBeGreaterThan(350);
  });

  it('divides on misses too, and has one extra split', () => {
    const run = (job) => own(trace(job, 'robust-dws', { set: slowMemory(400) }), 'robust-dws');
    expect(run(alternatingMisses())).toMatchObject({ missSplits: 1, merges: 1 });
    expect(run(nestedBranches())).toMatchObject({
      branchSplits: 1,
      mostSplits: 2,
      tableFull: 1,
      serialisedBranches: 1,
    });
  });

  it('goes back to the searched shape when subdivision cannot relieve the L1', () => {
    const [alone, both] = ['robust-simd', 'robust-dws'].map((id) =>
      onOneCore(thrashing(100), id, ...SMALL_L1),
    );
    const { intervals, meanWidth, meanDepth } = own(alone);
    expect(own(both, 'robust-dws')).toMatchObject({
      intervals: intervals + 1,
      meanWidth,
      meanDepth,
      endedSubdividing: 0,
    });
    expect(both.result.cycles).toBeGreaterThan(alone.result.cycles);
  });

  it('keeps subdivision when alternate lanes take different misses', () => {
    const job = kernel(
      `${PROLOGUE} and.b32 %r1, %r0, 1; setp.eq.u32 %p0, %r1, 0;
      mul.wide.u32 %rd1, %ctaid.x, 256; add.u64 %rd1, %rd0, %rd1; @%p0 bra L;
      ld.global.u32 %r2, [%rd1]; bra J; L: ld.global.u32 %r3, [%rd1+128]; J: ret;`,
      { grid: 200, data: 64 * 200 },
    );
    const set = ['sm.threads=32', 'memory.model=fixed'];
    const [alone, both] = ['robust-simd', 'robust-dws'].map((id) => onOneCore(job, id, ...set));
    expect(own(both, 'robust-dws')).toMatchObject({ converged: 1, endedSubdividing: 1 });
    expect(both.result.cycles).toBeLessThan(alone.result.cycles * 0.7);
  });
});

it.each([
  'robust-simd:width=12:depth=2',
  'robust-simd:min-intervals=0:warps=1:strategy=width-only:stride=inc',
  'robust-simd:min-intervals=0:warps=2:strategy=depth-only',
  'robust-dws:min-intervals=0:warp-size=16:warps=2',
])('%s conforms', (design) =>
  expectRandomKernelsToConform(design, 8, ['sm.count=1', 'sm.blocks=1']),
);
