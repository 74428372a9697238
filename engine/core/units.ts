import { filled } from '../arrays';
import { later, NEVER, sooner } from '../clock';
import type { Machine } from '../machines/schema';
import { ALU, SFU } from './decoded';

/**
 * Identical pipelined units, which take instructions in order of issue, and the places between
 * issue and them. A place is free again when its instruction starts.
 */
export class UnitPool {
  /** The first cycle in which another instruction can be issued. */
  opensAt = 0;
  /** When the units fall free, soonest first. There are seldom more than two. */
  private soonest = 0;
  private second: number;
  private readonly rest: number[] | undefined;
  private readonly startTimes: number[];
  private nextPlace = 0;
  private lastIssueAt = 0;
  private issuedThen = 0;
  private portFreeAt = 0;
  private readonly count: number;

  constructor({ count, queue }: { count: number; queue: number }) {
    this.count = count;
    this.second = count > 1 ? 0 : NEVER;
    this.rest = count > 2 ? filled(count - 2) : undefined;
    this.startTimes = filled(queue);
  }

  /** When the first of the units falls free. */
  get freeAt(): number {
    return this.soonest;
  }

  /** Takes the first unit to fall free from `earliest` on, and says when that is. */
  reserve(now: number, earliest: number, cycles: number): number {
    const { second, rest } = this;
    const start = later(earliest, this.soonest);
    const end = start + cycles;
    const last = later(end, second);
    this.soonest = sooner(end, second);
    this.second = rest === undefined ? last : exchange(rest, last);
    this.enter(now, start);
    return start;
  }

  /** Takes only a place, until `start`. That may be NEVER until `started` gives the time. */
  enter(now: number, start: number): number {
    const { startTimes, nextPlace: place } = this;
    const next = (this.nextPlace = place + 1 === startTimes.length ? 0 : place + 1);
    const issued = (this.issuedThen = this.lastIssueAt === now ? this.issuedThen + 1 : 1);
    startTimes[place] = start;
    this.lastIssueAt = now;
    this.portFreeAt = issued >= this.count ? now + 1 : 0;
    this.opensAt = later(this.portFreeAt, startTimes[next]);
    return place;
  }

  /** Says whether the pool had been closed with no end in sight. */
  started(place: number, start: number): boolean {
    const wasClosed = this.opensAt === NEVER;
    this.startTimes[place] = start;
    this.opensAt = later(this.portFreeAt, this.startTimes[this.nextPlace]);
    return wasClosed && this.opensAt !== NEVER;
  }
}

/** Adds a time to a sorted list, and takes out the least. */
function exchange(sorted: number[], time: number): number {
  const least = sooner(time, sorted[0]);
  if (time === least) return least;
  let i = 1;
  for (; i < sorted.length && sorted[i] < time; i++) sorted[i - 1] = sorted[i];
  sorted[i - 1] = time;
  return least;
}

export class Units {
  readonly alu: UnitPool;
  readonly fpu: UnitPool;
  readonly sfu: UnitPool;
  /** Only its places are used. The load/store unit keeps its own time. */
  readonly loadStore: UnitPool;

  constructor(machine: Machine) {
    this.alu = new UnitPool(machine.alu);
    this.fpu = new UnitPool(machine.fpu);
    this.sfu = new UnitPool(machine.sfu);
    this.loadStore = new UnitPool({ count: 1, queue: machine.loadStore.queue });
  }

  arithmetic(unit: number): UnitPool {
    return unit === ALU ? this.alu : unit === SFU ? this.sfu : this.fpu;
  }
}
