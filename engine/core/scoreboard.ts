import { filled } from '../arrays';
import { NEVER } from '../clock';
import type { Context } from './context';
import { LOAD_STORE, type Decoded } from './decoded';

/** An instruction in flight, as its threads' later instructions see it. */
export class PendingWrite {
  /** It holds up contexts whose key shares a bit with this. See `Context.keyOf`. */
  key = 0;
  signature = 0;
  /** NEVER until memory has answered. */
  readyAt = 0;
  /** The contexts that went to sleep for that answer. Stale past `sleeping`. */
  private readonly sleepers: Context[] = [];
  private sleeping = 0;

  constructor(public source: Decoded) {}

  addSleeper(context: Context): void {
    this.sleepers[this.sleeping++] = context;
  }

  complete(time: number): void {
    this.readyAt = time;
    while (this.sleeping !== 0) this.sleepers[--this.sleeping].memoryAnswered();
  }
}

/** A time and whether memory is its cause, in one integer that sorts by time. */
export type Hazard = number;

export function hazardTime(hazard: Hazard): number {
  return hazard >> 1;
}

export function isFromMemory(hazard: Hazard): boolean {
  return (hazard & 1) !== 0;
}

function hazardOf(source: Decoded, time: number): Hazard {
  return (time << 1) | (source.unit === LOAD_STORE ? 1 : 0);
}

/**
 * What one home warp has in flight. A result of known time that holds up the whole warp, the usual
 * case, goes in a table by register. Any other goes in a short list, with its key.
 */
export class Scoreboard {
  /** When the last result of known time is written back. */
  drainsAt = 0;
  /** After `hazard` has given a time of NEVER: the write to sleep on. */
  blocker: PendingWrite | undefined = undefined;
  private readonly table: number[];
  /** Entries past `count` are kept for reuse. */
  private readonly writes: PendingWrite[] = [];
  private count = 0;

  constructor(registers: number) {
    this.table = filled(registers);
  }

  /** Records an instruction whose result will be there at `readyAt`. */
  add(source: Decoded, key: number, readyAt: number): void {
    if (readyAt > this.drainsAt) this.drainsAt = readyAt;
    if (key !== -1 || source.writesAreSimple !== true) this.addInFull(source, key, readyAt);
    else if (source.write0 !== 0) this.enter(source.write0, hazardOf(source, readyAt));
  }

  /** Records an instruction that memory has yet to answer. */
  list(source: Decoded, key: number): PendingWrite {
    if (this.count === this.writes.length) this.writes.push(new PendingWrite(source));
    const write = this.writes[this.count++];
    write.source = source;
    write.signature = source.blockingSignature;
    write.key = key;
    write.readyAt = NEVER;
    return write;
  }

  /** The last to complete of the writes that `next` must wait for. It may lie in the past. */
  hazard(next: Decoded, key: number, now: number): Hazard {
    const { table } = this;
    const { use0, use1, use2, use3 } = next;
    const last = Math.max(table[use0], table[use1], table[use2], table[use3]);
    if (this.count === 0 && next.usesAreSimple === true) return last;
    return this.listedHazard(next, key, now, next.usesAreSimple ? last : this.tableHazard(next));
  }

  /** Whether memory has yet to answer anything under this key. */
  awaitsMemory(key: number): boolean {
    for (let i = 0; i < this.count; i++) {
      if (this.writes[i].readyAt === NEVER && (this.writes[i].key & key) !== 0) return true;
    }
    return false;
  }

  /** Makes every write in flight under `key` hold up all of that key's bits. */
  widen(key: number): void {
    for (let i = 0; i < this.count; i++) {
      if ((this.writes[i].key & key) !== 0) this.writes[i].key |= key;
    }
  }

  private enter(register: number, hazard: Hazard): void {
    const { table } = this;
    if (hazard > table[register]) table[register] = hazard;
  }

  private addInFull(source: Decoded, key: number, readyAt: number): void {
    if (key === -1 && !source.blocksAll) {
      for (const register of source.writes) this.enter(register, hazardOf(source, readyAt));
    } else if (source.blockingSignature !== 0) this.list(source, key).readyAt = readyAt;
  }

  private tableHazard({ uses, waitsForAll }: Decoded): Hazard {
    const { table } = this;
    let last = 0;
    if (waitsForAll) for (const hazard of table) last = Math.max(last, hazard);
    else for (const register of uses) last = Math.max(last, table[register]);
    return last;
  }

  private listedHazard(next: Decoded, key: number, now: number, known: Hazard): Hazard {
    const { writes } = this;
    let last = known;
    for (let i = this.count - 1; i >= 0; i--) {
      const write = writes[i];
      if (write.readyAt <= now) {
        writes[i] = writes[--this.count];
        writes[this.count] = write;
      } else if (
        (write.signature & next.waitingSignature) !== 0 &&
        (write.key & key) !== 0 &&
        write.readyAt > hazardTime(last) &&
        next.dependsOn(write.source)
      ) {
        last = hazardOf(write.source, write.readyAt);
        if (write.readyAt === NEVER) this.blocker = write;
      }
    }
    return last;
  }
}
