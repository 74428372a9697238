import { UNKNOWN_BASE } from '../shared/fasta';

const LONGEST_SEED = 10;

/**
 * The leftmost longest match, as (position, length), for each start in each read. It extends
 * seeds from a table of short words, and so shares nothing with the suffix tree.
 */
export function longestMatches(
  genome: Uint8Array,
  reads: readonly Uint8Array[],
  minMatch: number,
): Int32Array {
  const seedLength = Math.min(minMatch, LONGEST_SEED);
  const seedAt = (bases: Uint8Array, start: number) => {
    let seed = 0;
    for (let i = 0; i < seedLength; i++) seed = seed * 4 + (bases[start + i] & 3);
    return seed;
  };
  const firstPlace = new Int32Array(4 ** seedLength).fill(-1);
  const nextPlace = new Int32Array(genome.length);
  for (let place = genome.length - seedLength; place >= 0; place--) {
    if (genome[place] === UNKNOWN_BASE) continue;
    const seed = seedAt(genome, place);
    nextPlace[place] = firstPlace[seed];
    firstPlace[seed] = place;
  }

  const matches: number[] = [];
  for (const read of reads) {
    for (let start = 0; start + minMatch <= read.length; start++) {
      let [origin, longest] = [0, 0];
      for (let place = firstPlace[seedAt(read, start)]; place >= 0; place = nextPlace[place]) {
        let length = 0;
        while (
          read[start + length] < UNKNOWN_BASE &&
          read[start + length] === genome[place + length]
        )
          length++;
        if (length >= minMatch && length > longest) [origin, longest] = [place, length];
        if (start + length === read.length) break;
      }
      matches.push(origin, longest);
    }
  }
  return Int32Array.from(matches);
}
