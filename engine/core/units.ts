import { filled } from '../arrays';
import { NEVER } from '../clock';

/** The places between issue and a kind of unit. One is free again when its instruction starts. */
export class Entrance {
  /** The first cycle in which another instruction can be issued. */
  opensAt = 0;
  private readonly startTimes: number[];
  private next = 0;
  private lastIssueAt = 0;
  private issuedThen = 0;

  constructor(
    places: number,
    private readonly perCycle: number,
  ) {
    this.startTimes = filled(places);
  }

  /** Takes a place until `start`, which may be NEVER until `started` gives the time. */
  enter(now: number, start: number): number {
    const place = this.next;
    this.startTimes[place] = start;
    this.next = place + 1 === this.startTimes.length ? 0 : place + 1;
    this.issuedThen = this.lastIssueAt === now ? this.issuedThen + 1 : 1;
    this.lastIssueAt = now;
    this.update();
    return place;
  }

  /** Says whether the entrance had been closed with no end in sight. */
  started(place: number, start: number): boolean {
    const wasClosed = this.opensAt === NEVER;
    this.startTimes[place] = start;
    this.update();
    return wasClosed && this.opensAt !== NEVER;
  }

  private update(): void {
    const portFreeAt = this.lastIssueAt + (this.issuedThen >= this.perCycle ? 1 : 0);
    this.opensAt = Math.max(portFreeAt, this.startTimes[this.next]);
  }
}

/** Identical pipelined units, which take instructions in order of issue. */
export class UnitPool {
  readonly entrance: Entrance;
  private readonly freeAt: number[];

  constructor({ count, queue }: { count: number; queue: number }) {
    this.entrance = new Entrance(queue, count);
    this.freeAt = filled(count);
  }

  /** Takes the first unit to fall free from `earliest` on, and says when that is. */
  reserve(now: number, earliest: number, cycles: number): number {
    const { freeAt } = this;
    let unit = 0;
    for (let other = 1; other < freeAt.length; other++) {
      if (freeAt[other] < freeAt[unit]) unit = other;
    }
    const start = Math.max(earliest, freeAt[unit]);
    freeAt[unit] = start + cycles;
    this.entrance.enter(now, start);
    return start;
  }
}
