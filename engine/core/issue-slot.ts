import { filled } from '../arrays';
import { countBits, lowestBit } from '../bits';
import { NEVER } from '../clock';
import type { SlotCause } from '../study/result';
import { Bank, SEATS, SHORT_WAIT } from './bank';
import { FETCHING, STATES, STOPPED, type Context } from './context';
import { ContextList } from './context-list';
import { UNITS } from './decoded';
import type { Scheduler } from './hooks';
import type { Entrance } from './units';

/** Indexed by unit, then by UNITS + the state of most contexts. */
const STALL_CAUSES: readonly (SlotCause | undefined)[] = [
  ...(['aluBusy', 'aluBusy', 'sfuBusy', 'loadStoreBusy', undefined] as const),
  ...(['fetch', 'dependence', 'memory', 'gated', 'regrouping', 'barrier', 'regrouping'] as const),
  'idle',
];

/** One scheduler's lanes: who is ready for them, and where each of their cycles went. */
export class IssueSlot {
  readonly ready: ContextList;
  readonly banks: readonly Bank[];
  /** Every cycle before this has been accounted for, and the slot can issue from then on. */
  freeAt: number;
  issueCycles = 0;
  /** A bit for each cycle, modulo SHORT_WAIT, in which a short wait may end. */
  dueCycles = 0;
  /** Contexts by what they last waited for, which is what they wait for if none is ready. */
  private readonly waits = filled(STATES);
  private readonly stalls = filled(STALL_CAUSES.length);

  constructor(
    readonly index: number,
    private readonly slotCount: number,
    readonly scheduler: Scheduler,
    /** All of the SM's, for fetch. */
    private readonly allBanks: Bank[],
    firstCycle: number,
  ) {
    this.ready = new ContextList(index);
    this.banks = this.ready.banks;
    this.freeAt = firstCycle;
    this.addBank();
  }

  /** Counted afresh on each call. Stopped contexts are left out. */
  get contextsByState(): number[] {
    const counts = this.waits.slice();
    for (const { ready, contexts } of this.banks) {
      for (let rest = ready; rest !== 0; rest &= rest - 1) {
        const context = contexts[lowestBit(rest)];
        counts[context.wait]--;
        counts[context.state]++;
      }
    }
    counts[STOPPED] = 0;
    return counts;
  }

  seat(context: Context): void {
    const place = (context.turn / this.slotCount) | 0;
    while (this.banks.length * SEATS <= place) this.addBank();
    let bank = this.banks[(place / SEATS) | 0];
    let seat = place % SEATS;
    if ((bank.taken & (1 << seat)) !== 0) {
      bank = this.banks.find(({ taken }) => taken !== -1) ?? this.addBank();
      seat = 31 - Math.clz32(~bank.taken);
      bank.guests |= 1 << seat;
    }
    context.bank = bank;
    context.bit = 1 << seat;
    bank.contexts[seat] = context;
    bank.taken |= context.bit;
    bank.needs[context.unit] |= context.bit;
  }

  unseat(context: Context): void {
    const { bank, bit } = context;
    bank.taken &= ~bit;
    bank.guests &= ~bit;
    bank.needs[context.unit] &= ~bit;
    context.bit = 0;
  }

  /** Makes ready the contexts whose short wait ends now. */
  wakeDue(now: number): void {
    const { banks } = this;
    const cycle = now & (SHORT_WAIT - 1);
    this.catchUp(now);
    this.dueCycles &= ~(1 << cycle);
    for (let i = 0; i < banks.length; i++) {
      const bank = banks[i];
      bank.ready |= bank.due[cycle];
      bank.due[cycle] = 0;
    }
  }

  /** Marks as candidates the ready contexts whose unit can take them. False if there are none. */
  findCandidates(entrances: readonly Entrance[], now: number): boolean {
    const { banks } = this;
    let any = 0;
    for (let i = 0; i < banks.length; i++) {
      const bank = banks[i];
      let candidates = bank.ready;
      if (candidates !== 0) {
        for (let unit = 0; unit < UNITS; unit++) {
          if (entrances[unit].opensAt > now) candidates &= ~bank.needs[unit];
        }
      }
      any |= bank.candidates = candidates;
    }
    return any !== 0;
  }

  /** The next cycle in which a short wait ends, or a ready context can issue. */
  nextEventAt(entrances: readonly Entrance[], now: number): number {
    const { banks, dueCycles } = this;
    const soonest = Math.max(now + 1, this.freeAt);
    let next = NEVER;
    if (dueCycles !== 0) {
      const shift = (now + 1) & (SHORT_WAIT - 1);
      next = now + 1 + lowestBit((dueCycles >>> shift) | (dueCycles << (SHORT_WAIT - shift)));
    }
    for (let i = 0; i < banks.length && next > soonest; i++) {
      const { ready, needs } = banks[i];
      for (let unit = 0; unit < UNITS && ready !== 0; unit++) {
        if ((ready & needs[unit]) === 0) continue;
        next = Math.min(next, Math.max(soonest, entrances[unit].opensAt));
      }
    }
    return next;
  }

  move(from: number, to: number, now: number): void {
    this.catchUp(now);
    this.waits[from]--;
    this.waits[to]++;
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
    const { banks, waits } = this;
    let anyReady = 0;
    for (let i = 0; i < banks.length; i++) anyReady |= banks[i].ready;
    let cause = UNITS + STOPPED;
    if (anyReady !== 0) cause = this.mostWantedUnit();
    else {
      for (let most = 0, state = FETCHING; state < STOPPED; state++) {
        if (waits[state] <= most) continue;
        most = waits[state];
        cause = UNITS + state;
      }
    }
    this.stalls[cause] += now - this.freeAt;
    this.freeAt = now;
  }

  private mostWantedUnit(): number {
    const { banks } = this;
    let best = 0;
    for (let most = 0, unit = 0; unit < UNITS; unit++) {
      let count = 0;
      for (let i = 0; i < banks.length; i++) {
        const wanting = banks[i].ready & banks[i].needs[unit];
        if (wanting !== 0) count += countBits(wanting);
      }
      if (count <= most) continue;
      most = count;
      best = unit;
    }
    return best;
  }

  private addBank(): Bank {
    const bank = new Bank(this.banks.length * SEATS * this.slotCount + this.index, this.slotCount);
    this.ready.banks.push(bank);
    this.allBanks.push(bank);
    return bank;
  }
}
