import type { Masks } from '../../core/threads';

/**
 * Takes the next warp out of `remaining`, a mask for each home warp: in every lane, the first
 * thread that is left there. Threads keep their lanes, since their registers are banked by lane.
 * False if no thread was left.
 */
export function takeCompactedWarp(remaining: Masks, warp: Masks): boolean {
  let filled = 0;
  for (let row = 0; row < remaining.length; row++) {
    warp[row] = remaining[row] & ~filled;
    remaining[row] &= filled;
    filled |= warp[row];
  }
  return filled !== 0;
}
