import { filled } from './arrays';

/** Later than any run lasts, yet a small integer to the JavaScript engine. */
export const NEVER = 0x3fffffff;

/** For hot paths, where `Math.max` and `Math.min` may be compiled to go through floating point. */
export function later(a: number, b: number): number {
  return a > b ? a : b;
}

export function sooner(a: number, b: number): number {
  return a < b ? a : b;
}

const HORIZON = 1024;

const NONE = -1;

/** A calendar of things to wake, at constant cost. Those of one cycle keep their order. */
export class Wheel<Item> {
  size = 0;
  /** A linked list for each cycle. Nodes are reused last-freed first, to stay in the host's cache. */
  private readonly heads = filled(HORIZON, NONE);
  private readonly tails = filled(HORIZON);
  private readonly items: Item[] = [];
  private readonly links: number[] = [];
  private free = NONE;
  private distant: { at: number; item: Item }[] = [];

  add(now: number, at: number, item: Item): void {
    this.size++;
    if (at - now >= HORIZON) {
      this.distant.push({ at, item });
      return;
    }
    const { links } = this;
    const cycle = at & (HORIZON - 1);
    if (this.free === NONE) this.grow(item);
    const node = this.free;
    this.free = links[node];
    this.items[node] = item;
    links[node] = NONE;
    if (this.heads[cycle] === NONE) this.heads[cycle] = node;
    else links[this.tails[cycle]] = node;
    this.tails[cycle] = node;
  }

  /** The first cycle after `now`, and up to `limit`, for which `hasDue` must be asked. */
  nextAfter(now: number, limit: number): number {
    const { heads } = this;
    const end = sooner(limit, (now | (HORIZON / 2 - 1)) + 1);
    let next = now + 1;
    while (next < end && heads[next & (HORIZON - 1)] === NONE) next++;
    return next;
  }

  /** Must be asked for every cycle in turn, but those that `nextAfter` passes over. */
  hasDue(now: number): boolean {
    if ((now & (HORIZON / 2 - 1)) === 0 && this.distant.length !== 0) this.bringCloser(now);
    return this.heads[now & (HORIZON - 1)] !== NONE;
  }

  take(now: number): Item {
    const cycle = now & (HORIZON - 1);
    const node = this.heads[cycle];
    this.heads[cycle] = this.links[node];
    this.links[node] = this.free;
    this.free = node;
    this.size--;
    return this.items[node];
  }

  private grow(item: Item): void {
    this.free = this.items.length;
    this.items.push(item);
    this.links.push(NONE);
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

  /** The next cycle that may have a timer, or `limit` if that comes first. */
  nextBusy(limit: number): number {
    return this.timers.nextAfter(this.now, limit);
  }

  /** Starts the next cycle, and fires its timers. */
  advance(): number {
    const now = ++this.now;
    while (this.timers.hasDue(now)) this.timers.take(now).fire(now);
    return now;
  }
}
