import type { Overview } from '../../../engine/inspect/questions';
import { around, CLOSE_SPAN, type Viewport } from './viewport';

const SAMPLES = 512;

/** Where there is something to see: all the designs are issuing, and their warps have diverged. */
export function openingView(overviews: readonly Overview[]): Viewport {
  const shortest = Math.min(...overviews.map(({ cycles }) => cycles));
  function interestAt(cycle: number): number {
    return overviews.reduce((product, { activity: { binCycles, schedulers } }) => {
      const bin = Math.floor(cycle / binCycles);
      const sum = (cause: 'useful' | 'divergence') =>
        schedulers.reduce((total, row) => total + row[cause][bin], 0) / binCycles;
      return product * (1 + sum('useful')) * (1 + sum('divergence'));
    }, 1);
  }
  const cycles = Array.from({ length: SAMPLES }, (_, at) => ((at + 0.5) * shortest) / SAMPLES);
  const interests = cycles.map(interestAt);
  return around(Math.floor(cycles[interests.indexOf(Math.max(...interests))]), CLOSE_SPAN);
}
