import { filled } from '../arrays';
export const NO_WAY = -1;
const EMPTY = -1;

/** The tags of a set-associative LRU cache. A way is an index across all sets. */
export class Tags {
  readonly sets: number;
  readonly lines: number[];
  /** A way is not replaced while its data is on its way. */
  readonly reserved: number[];
  private readonly lastUse: number[];
  private uses = 0;

  constructor(
    readonly size: number,
    private readonly ways: number,
  ) {
    this.sets = (size / ways) | 0;
    this.lines = filled(size, EMPTY);
    this.reserved = filled(size);
    this.lastUse = filled(size);
  }

  /** Reserves a share of the ways for good, but never the last of a set. */
  disable(percent: number, seed: number): void {
    const order = (way: number) =>
      Math.imul(
        Math.imul(way + 1, 0x9e3779b1) ^ (way >> 2) ^ Math.imul(seed, 0x85ebca6b),
        0xc2b2ae35,
      );
    const spare = [...this.lines.keys()].filter((way) => way % this.ways !== 0);
    const count = Math.round((this.size * percent) / 100);
    for (const way of spare.sort((a, b) => order(a) - order(b)).slice(0, count))
      this.reserved[way] = 1;
  }

  find(set: number, line: number): number {
    const first = set * this.ways;
    for (let way = first; way < first + this.ways; way++) {
      if (this.lines[way] === line) return way;
    }
    return NO_WAY;
  }

  /** The way to replace, or NO_WAY if all are reserved. */
  victim(set: number): number {
    const first = set * this.ways;
    let victim = NO_WAY;
    for (let way = first; way < first + this.ways; way++) {
      if (this.reserved[way] !== 0) continue;
      if (victim === NO_WAY || this.lastUse[way] < this.lastUse[victim]) victim = way;
    }
    return victim;
  }

  touch(way: number): void {
    this.lastUse[way] = ++this.uses;
  }

  install(way: number, line: number): void {
    this.lines[way] = line;
    this.touch(way);
  }

  invalidate(way: number): void {
    this.lines[way] = EMPTY;
    this.lastUse[way] = 0;
  }

  invalidateAll(): void {
    this.lines.fill(EMPTY);
    this.lastUse.fill(0);
  }
}
