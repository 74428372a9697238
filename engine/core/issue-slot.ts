import type { SlotCause } from '../study/result';
import { FETCHING, READY, STATES, STOPPED, type Context } from './context';
import { ContextList } from './context-list';
import { UNITS } from './decoded';
import type { Scheduler } from './hooks';

/** Indexed by unit, then by UNITS + the state of most contexts. */
const STALL_CAUSES: readonly (SlotCause | undefined)[] = [
  ...(['aluBusy', 'aluBusy', 'sfuBusy', 'loadStoreBusy', undefined] as const),
  ...(['fetch', 'dependence', 'memory', 'gated', 'regrouping', 'barrier', 'regrouping'] as const),
  'idle',
];

/** One scheduler's lanes: who is ready for them, and where each of their cycles went. */
export class IssueSlot {
  readonly ready = new ContextList();
  /** A bit for each unit that a ready context needs. */
  wantedUnits = 0;
  /** Every cycle before this has been accounted for, and the slot can issue from then on. */
  freeAt: number;
  issueCycles = 0;
  readonly contextsByState = new Int32Array(STATES);
  private readonly readyByUnit = new Int32Array(UNITS);
  private readonly stalls = new Float64Array(STALL_CAUSES.length);

  constructor(
    readonly index: number,
    readonly scheduler: Scheduler,
    firstCycle: number,
  ) {
    this.freeAt = firstCycle;
  }

  addReady(context: Context): void {
    this.ready.add(context);
    this.readyByUnit[context.unit]++;
    this.wantedUnits |= 1 << context.unit;
  }

  removeReady(context: Context): void {
    this.ready.remove(context);
    if (--this.readyByUnit[context.unit] === 0) this.wantedUnits &= ~(1 << context.unit);
  }

  move(from: number, to: number, now: number): void {
    this.catchUp(now);
    this.contextsByState[from]--;
    this.contextsByState[to]++;
  }

  reserve(now: number, cycles: number): void {
    this.catchUp(now);
    this.freeAt = now + cycles;
    this.issueCycles += cycles;
  }

  /** Adds the cycles before `end` in which nothing issued to `totals`, as lanes × cycles. */
  addStalls(totals: Record<SlotCause, number>, end: number, lanes: number): void {
    this.catchUp(end);
    STALL_CAUSES.forEach((cause, index) => {
      if (cause) totals[cause] += this.stalls[index] * lanes;
    });
  }

  /** Called before anything changes, so that one cause has held since the last call. */
  catchUp(now: number): void {
    if (now > this.freeAt) this.chargeStalls(now);
  }

  private chargeStalls(now: number): void {
    const counts = this.contextsByState;
    let cause = UNITS + STOPPED;
    let most = 0;
    if (counts[READY] !== 0) {
      for (let unit = 0; unit < UNITS; unit++) {
        if (this.readyByUnit[unit] > most) most = this.readyByUnit[(cause = unit)];
      }
    } else {
      for (let state = FETCHING; state < STOPPED; state++) {
        if (counts[state] <= most) continue;
        most = counts[state];
        cause = UNITS + state;
      }
    }
    this.stalls[cause] += now - this.freeAt;
    this.freeAt = now;
  }
}
