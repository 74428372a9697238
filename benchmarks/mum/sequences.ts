import { UNKNOWN_BASE } from '../shared/fasta';
import type { Random } from '../shared/random';

/** Random bases, a fifth of them in slightly altered repeats of earlier stretches. */
export function randomGenome(random: Random, length: number): Uint8Array {
  const genome = new Uint8Array(length).map(() => random.below(4));
  const stretch = 100;
  for (let start = stretch; start + stretch <= length; start += stretch) {
    if (!random.chance(0.2)) continue;
    const copied = random.below(start - stretch + 1);
    genome.set(mutate(random, genome.subarray(copied, copied + stretch), 0.05), start);
  }
  return genome;
}

/** Short reads with sequencing errors. One in ten is of another organism. */
export function sampleReads(random: Random, genome: Uint8Array, count: number): Uint8Array[] {
  return Array.from({ length: count }, () => {
    const length = Math.min(genome.length, 24 + random.below(13));
    const start = random.below(genome.length - length + 1);
    return mutate(random, genome.subarray(start, start + length), random.chance(0.1) ? 1 : 0.02);
  });
}

function mutate(random: Random, bases: Uint8Array, rate: number): Uint8Array {
  return bases.map((base) => (random.chance(rate) ? random.below(4) : base));
}

/** Ends each sequence with `stop`, which also stands in for its unknown bases. */
export function joinSequences(sequences: readonly Uint8Array[], stop: number): Uint8Array {
  const joined = new Uint8Array(sequences.reduce((sum, { length }) => sum + length + 1, 0));
  let place = 0;
  for (const sequence of sequences) {
    for (const base of sequence) joined[place++] = base === UNKNOWN_BASE ? stop : base;
    joined[place++] = stop;
  }
  return joined;
}
