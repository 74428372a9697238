import type { Request, Requester } from './request';

export const NOT_HELD = -1;

/** Hears which lines a cache holds. A line goes by its first sector. */
export interface LineWatcher {
  filled(reply: Request): void;
  evicted(line: number, now: number): void;
}

/** A cache of one SM, as the rest of the chip can see it. */
export interface PrivateCache extends Requester {
  watcher: LineWatcher | undefined;
  /**
   * Looks for a line on behalf of another SM, which takes a cycle of the tag check and leaves the
   * order of replacement alone. Gives the time at which the data has been read, or NOT_HELD.
   */
  probe(line: number, now: number): number;
}
