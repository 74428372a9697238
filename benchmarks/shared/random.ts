const GOLDEN_RATIO = 0x9e3779b9;

/** A bijection on 32-bit words in which every input bit affects every output bit. */
export function scramble(word: number): number {
  const once = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return (twice ^ (twice >>> 16)) >>> 0;
}

/** A scrambled counter. It uses only exactly specified arithmetic, so all hosts draw the same. */
export class Random {
  private counter: number;

  constructor(seed: number) {
    this.counter = scramble(seed);
  }

  word(): number {
    this.counter = (this.counter + GOLDEN_RATIO) | 0;
    return scramble(this.counter);
  }

  /** From 0 up to, but without, 1. */
  unit(): number {
    return this.word() / 0x100000000;
  }

  below(limit: number): number {
    return Math.floor(this.unit() * limit);
  }

  chance(probability: number): boolean {
    return this.unit() < probability;
  }

  /** In single precision. */
  float(min: number, max: number): number {
    return Math.fround(min + this.unit() * (max - min));
  }

  /** Near enough to normal, with mean 0 and deviation 1: the sum of three uniform draws. */
  bell(): number {
    return 2 * (this.unit() + this.unit() + this.unit()) - 3;
  }

  /** A count from `least` to `most` with a Pareto tail, whose mean is about twice `least`. */
  heavyTailed(least: number, most: number): number {
    return Math.min(most, Math.floor(least / Math.sqrt(1 - this.unit())));
  }

  floats(count: number, min: number, max: number): Float32Array {
    return new Float32Array(count).map(() => this.float(min, max));
  }

  integers(count: number, limit: number): Int32Array {
    return new Int32Array(count).map(() => this.below(limit));
  }

  words(count: number): Uint32Array {
    return new Uint32Array(count).map(() => this.word());
  }

  shuffle<Item>(items: Item[]): Item[] {
    for (let last = items.length - 1; last > 0; last--) {
      const other = this.below(last + 1);
      [items[last], items[other]] = [items[other], items[last]];
    }
    return items;
  }
}
