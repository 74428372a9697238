import { describe, expect, test } from 'vitest';
import { compare, meanCaveat, possibleRaces } from '../../../engine/study/comparison';
import { METRICS, SPEEDUP } from '../../../engine/study/metrics';
import { runOf } from '../../main/support';

const grid = (runs, baseline = 'base') => ({
  workloads: ['a', 'b', 'c'],
  designs: ['base', 'new'],
  baseline,
  runs,
});

const TWO_WORKLOADS = [
  runOf('a', 'base', { cycles: 800, simdEfficiency: 0 }),
  runOf('a', 'new', { cycles: 100, simdEfficiency: 0.5 }),
  runOf('b', 'base', { cycles: 100, simdEfficiency: 0.5 }),
  runOf('b', 'new', { cycles: 200, simdEfficiency: 1 }),
];
const values = ({ rows }) => rows.map(({ cells }) => cells.map(({ value }) => value));

describe('speedups', () => {
  test("are the baseline's cycles over the design's, with a geometric mean", () => {
    const comparison = compare(grid(TWO_WORKLOADS), SPEEDUP);
    expect(values(comparison).slice(0, 2)).toEqual([
      [1, 8],
      [1, 0.5],
    ]);
    expect(comparison.means[1]).toBeCloseTo(2, 12);
  });

  test('invert with the baseline', () => {
    expect(compare(grid(TWO_WORKLOADS, 'new'), SPEEDUP).means[0]).toBeCloseTo(0.5, 12);
  });

  test.each(['wrong', 'failed', 'not-applicable'])('leave a %s run out of every mean', (status) => {
    const runs = [
      ...TWO_WORKLOADS,
      runOf('c', 'base', { cycles: 9000 }),
      runOf('c', 'new', { status }),
    ];
    const cycles = compare(
      grid(runs),
      METRICS.find(({ id }) => id === 'cycles'),
    );
    expect(values(cycles)[2]).toEqual([9000, undefined]);
    expect(cycles.means[0]).toBeCloseTo(Math.sqrt(800 * 100), 9);
    expect(meanCaveat(cycles)).toMatch(/2 of 3 workloads.*leaves out c\.$/);
  });

  test('are not taken over a wrong baseline, or one from another engine', () => {
    const comparison = compare(
      grid([
        runOf('a', 'base', { status: 'wrong' }),
        runOf('a', 'new'),
        runOf('b', 'base', {}, 'v0'),
        runOf('b', 'new'),
      ]),
      SPEEDUP,
    );
    expect(values(comparison).map((row) => row[1])).toEqual([undefined, undefined, undefined]);
    expect(comparison.means).toEqual([undefined, undefined]);
    expect(meanCaveat(comparison)).toMatch(/no mean/);
  });
});

test('shares take the arithmetic mean, which a zero does not wipe out', () => {
  const comparison = compare(
    grid(TWO_WORKLOADS),
    METRICS.find(({ id }) => id === 'simdEfficiency'),
  );
  expect(comparison).toMatchObject({ meanName: 'Arithmetic mean', means: [0.25, 0.75] });
});

test('a race is suspected only where unchecked outputs differ', () => {
  const runs = [
    runOf('a', 'base', { status: 'unchecked', outputHash: '1' }),
    runOf('a', 'new', { status: 'unchecked', outputHash: '2' }),
    runOf('b', 'base', { status: 'verified', outputHash: '1' }),
    runOf('b', 'new', { status: 'verified', outputHash: '2' }),
    runOf('c', 'base', { status: 'unchecked', outputHash: '1' }),
    runOf('c', 'new', { status: 'failed', outputHash: '' }),
  ];
  expect(possibleRaces(grid(runs))).toEqual([{ workload: 'a', groups: [['base'], ['new']] }]);
});
