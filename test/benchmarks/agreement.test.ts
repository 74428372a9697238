import { beforeAll, describe, expect, it } from 'vitest';
import { pair, summarise } from '../../benchmarks/reference/agreement';
import { REFERENCE_CASES } from '../../benchmarks/reference/cases';

/** In sectors. */
const FOUR_LINES = 16;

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

  it('on L1 misses, to 10%', () => {
    const outside = pairings.filter(({ l1MissError }) => Math.abs(l1MissError) > 0.1);
    expect(outside.map(({ name }) => name)).toEqual([]);
  });

  // docs/agreement.md gives the reasons for both exceptions.
  it('on L2 misses, to 10% or four lines, and to 1% where GPGPU-Sim had to be mended', () => {
    for (const { name, ours, theirs } of pairings) {
      const { l2, l2MissesWhenMended: mended } = theirs;
      const allowed = mended ? 0.01 * mended : Math.max(0.1 * l2.misses, FOUR_LINES);
      const difference = Math.abs(ours.counters['l2.misses'] - (mended ?? l2.misses));
      expect(difference, name).toBeLessThanOrEqual(set === 'original' ? 0.1 * l2.misses : allowed);
    }
  });
});
