/** Later than any run lasts, yet a small integer to the JavaScript engine. */
export const NEVER = 0x3fffffff;

const HORIZON = 1024;

/** What is due in one cycle. `items` keeps stale entries past `count`, so as not to allocate. */
export class Bucket<Item> {
  readonly items: Item[] = [];
  count = 0;
}

/** A calendar of things to wake, at constant cost. Those of one cycle keep their order. */
export class Wheel<Item> {
  size = 0;
  private readonly buckets = Array.from({ length: HORIZON }, () => new Bucket<Item>());
  private distant: { at: number; item: Item }[] = [];

  add(now: number, at: number, item: Item): void {
    this.size++;
    if (at - now >= HORIZON) {
      this.distant.push({ at, item });
      return;
    }
    const bucket = this.buckets[at & (HORIZON - 1)];
    bucket.items[bucket.count++] = item;
  }

  /** Must be asked for every cycle in turn, and the bucket then given to `clear`. */
  due(now: number): Bucket<Item> {
    if ((now & (HORIZON / 2 - 1)) === 0 && this.distant.length) this.bringCloser(now);
    return this.buckets[now & (HORIZON - 1)];
  }

  clear(bucket: Bucket<Item>): void {
    this.size -= bucket.count;
    bucket.count = 0;
  }

  private bringCloser(now: number): void {
    const { distant } = this;
    this.distant = [];
    this.size -= distant.length;
    for (const { at, item } of distant) this.add(now, at, item);
  }
}

export interface Timer {
  fire(now: number): void;
}

/** The time of one run, in core cycles. Parts that have nothing to do sleep on it. */
export class Clock {
  now = 0;
  private readonly timers = new Wheel<Timer>();

  get idle(): boolean {
    return this.timers.size === 0;
  }

  /** A time that is not in the future means the next cycle. */
  at(time: number, timer: Timer): void {
    this.timers.add(this.now, time > this.now ? time : this.now + 1, timer);
  }

  /** Starts the next cycle, and fires its timers. */
  advance(): number {
    const now = ++this.now;
    const due = this.timers.due(now);
    if (due.count !== 0) {
      for (let i = 0; i < due.count; i++) due.items[i].fire(now);
      this.timers.clear(due);
    }
    return now;
  }
}
