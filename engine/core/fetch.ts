import type { Machine } from '../machines/schema';
import type { ReadOnlyCache } from '../memory/read-only-cache';
import { SECTOR_BYTES } from '../memory/request';
import type { Bank } from './bank';
import type { Context } from './context';
import { ContextList } from './context-list';
import type { Scheduler } from './hooks';

/** Refills empty instruction buffers. It fetches straight on, so a jump wastes what it fetched. */
export class FetchStage {
  hungryCount = 0;
  private readonly hungry: ContextList;
  private readonly perCycle: number;
  private readonly bufferEntries: number;
  private readonly latency: number;
  private readonly instructionsPerSectorShift: number;
  private lastTurn = -1;

  constructor(
    { fetch }: Machine,
    private readonly cache: ReadOnlyCache,
    private readonly codeSector: number,
    firstBank: Bank,
    private readonly policy: Scheduler | undefined,
  ) {
    this.hungry = new ContextList(firstBank, undefined, true);
    this.perCycle = fetch.perCycle;
    this.bufferEntries = fetch.bufferEntries;
    this.latency = fetch.latency;
    this.instructionsPerSectorShift = Math.log2(SECTOR_BYTES / fetch.instructionBytes) | 0;
  }

  request(context: Context): void {
    context.bank.hungry |= context.bit;
    this.hungryCount++;
  }

  withdraw({ bank, bit }: Context): void {
    if ((bank.hungry & bit) === 0) return;
    bank.hungry &= ~bit;
    this.hungryCount--;
  }

  tick(now: number): void {
    const { hungry, policy } = this;
    for (let port = 0; port < this.perCycle && this.hungryCount !== 0; port++) {
      for (let bank = hungry.first; bank !== hungry.end; bank = bank.next!)
        bank.candidates = bank.hungry;
      const context = policy === undefined ? hungry.after(this.lastTurn) : policy.pick(hungry, now);
      this.lastTurn = context.turn;
      this.withdraw(context);
      const sector = this.codeSector + (context.bufferPc >> this.instructionsPerSectorShift);
      if (this.cache.read(sector, context, now)) {
        context.buffered = this.bufferEntries;
        context.decodedAt = now + this.latency;
        context.sm.afterFetch(context, now);
      } else context.awaitsLine = true;
    }
  }
}
