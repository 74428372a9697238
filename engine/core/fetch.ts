import type { Machine } from '../machines/schema';
import type { ReadOnlyCache } from '../memory/read-only-cache';
import { SECTOR_BYTES } from '../memory/request';
import type { Context } from './context';
import { ContextList } from './context-list';
import type { Scheduler } from './hooks';

/** Refills empty instruction buffers. It fetches straight on, so a jump wastes what it fetched. */
export class FetchStage {
  readonly hungry = new ContextList();
  private readonly settings: Machine['fetch'];
  private readonly instructionsPerSectorShift: number;
  private lastTurn = -1;

  constructor(
    machine: Machine,
    private readonly cache: ReadOnlyCache,
    private readonly codeSector: number,
    private readonly policy: Scheduler | undefined,
  ) {
    this.settings = machine.fetch;
    this.instructionsPerSectorShift = Math.log2(SECTOR_BYTES / machine.fetch.instructionBytes) | 0;
  }

  tick(now: number): void {
    const { hungry, settings } = this;
    for (let port = 0; port < settings.perCycle && hungry.count !== 0; port++) {
      const context = this.policy?.pick(hungry, now) ?? hungry.after(this.lastTurn);
      this.lastTurn = context.turn;
      hungry.remove(context);
      const sector = this.codeSector + (context.bufferPc >> this.instructionsPerSectorShift);
      if (this.cache.read(sector, context, now)) {
        context.buffered = settings.bufferEntries;
        context.decodedAt = now + settings.latency;
        context.sm.reconsider(context);
      } else context.awaitsLine = true;
    }
  }
}
