import { NEVER } from '../clock';
import type { Context } from './context';
import type { Decoded } from './decoded';

/** An instruction in flight, as its threads' later instructions see it. */
export class PendingWrite {
  /** It holds up contexts whose key shares a bit with this. See `Context.keyOf`. */
  key = 0;
  signature = 0;
  /** NEVER until memory has answered. */
  readyAt = 0;
  /** The contexts that went to sleep for that answer. */
  private readonly sleepers: Context[] = [];

  constructor(public source: Decoded) {}

  addSleeper(context: Context): void {
    this.sleepers.push(context);
  }

  complete(time: number): void {
    this.readyAt = time;
    while (this.sleepers.length !== 0) this.sleepers.pop()!.memoryAnswered();
  }
}

/** What one home warp has in flight. That is seldom more than a few, so a list beats a table. */
export class Scoreboard {
  /** Entries past `count` are kept for reuse. */
  private readonly writes: PendingWrite[] = [];
  private count = 0;

  add(source: Decoded, key: number, readyAt: number): PendingWrite {
    if (this.count === this.writes.length) this.writes.push(new PendingWrite(source));
    const write = this.writes[this.count++];
    write.source = source;
    write.signature = source.blockingSignature;
    write.key = key;
    write.readyAt = readyAt;
    return write;
  }

  /** Of the writes that `next` must wait for, the one that completes last. */
  lastHazard(next: Decoded, key: number, now: number): PendingWrite | undefined {
    const { writes } = this;
    let last: PendingWrite | undefined;
    let lastAt = now;
    for (let i = this.count - 1; i >= 0; i--) {
      const write = writes[i];
      if (write.readyAt <= now) {
        writes[i] = writes[--this.count];
        writes[this.count] = write;
      } else if (
        (write.signature & next.waitingSignature) !== 0 &&
        (write.key & key) !== 0 &&
        write.readyAt > lastAt &&
        next.dependsOn(write.source)
      ) {
        last = write;
        lastAt = write.readyAt;
      }
    }
    return last;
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
}
