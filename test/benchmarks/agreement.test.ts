import { beforeAll, describe, expect, it } from 'vitest';
import { pair, summarise } from '../../benchmarks/reference/agreement';
import { REFERENCE_CASES } from '../../benchmarks/reference/cases';

/** docs/agreement.md says why each of these is outside 10%. */
const EXPLAINED = {
  l1MissError: [],
  l2MissError: ['stencil', 'localarray', 'tally-spread', 'fields'],
};

describe.each(['original', 'further'])('on the %s cases, GPGPU-Sim and fermi agree', (set) => {
  let pairings;
  beforeAll(() => {
    pairings = REFERENCE_CASES.filter((one) => one.set === set).flatMap(pair);
  }, 300_000);

  it('exactly on outputs and instruction counts', () => {
    expect(pairings.length).toBeGreaterThanOrEqual(28);
    for (const { name, ours, theirs } of pairings) {
      expect([name, ours.status, ours.warpInstructions, ours.threadInstructions]).toEqual([
        name,
        'verified',
        theirs.warpInstructions,
        theirs.issuedLanes,
      ]);
      expect(ours.activeLanes.slice(1)).toEqual(theirs.warpOccupancy.byActiveLanes);
      expect([name, ours.counters['shared.conflictCycles']]).toEqual([
        name,
        theirs.sharedConflictCycles,
      ]);
    }
  });

  it('on cycles, to 10% on average and 25% at worst', () => {
    const { mean, worst } = summarise(pairings.map(({ cycleError }) => cycleError));
    expect(mean).toBeLessThanOrEqual(0.1);
    expect(worst).toBeLessThanOrEqual(0.25);
  });

  it.each(Object.keys(EXPLAINED))('to 10%% on %s', (error) => {
    const outside = pairings.filter((one) => Math.abs(one[error]) > 0.1).map(({ name }) => name);
    expect(outside.filter((name) => !EXPLAINED[error].includes(name))).toEqual([]);
  });
});
