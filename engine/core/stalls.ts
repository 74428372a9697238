import { filled } from '../arrays';
import { countBits } from '../bits';
import type { SlotCause } from '../study/result';
import { FETCHING, STATES, STOPPED } from './context';
import type { ContextList } from './context-list';
import { UNITS } from './decoded';

/** Indexed by unit, then by UNITS + the state of most contexts. */
const CAUSES: readonly (SlotCause | undefined)[] = [
  ...(['aluBusy', 'aluBusy', 'sfuBusy', 'loadStoreBusy', undefined] as const),
  ...(['fetch', 'dependence', 'memory', 'gated', 'regrouping', 'barrier', 'regrouping'] as const),
  'idle',
];

/** Gives each cycle in which a scheduler issued nothing to one cause. */
export class Stalls {
  /** Contexts by what they last waited for, which is what they wait for if none is ready. */
  readonly waits = filled(STATES);
  private readonly cycles = filled(CAUSES.length);

  constructor(private readonly contexts: ContextList) {}

  /** Nothing has changed during these cycles. */
  charge(cycles: number): void {
    const { first, end } = this.contexts;
    let ready = 0;
    for (let bank = first; bank !== end; bank = bank.next!) ready |= bank.ready;
    this.cycles[ready !== 0 ? this.mostWantedUnit() : UNITS + this.commonestWait()] += cycles;
  }

  addTo(totals: Record<SlotCause, number>, lanes: number): void {
    CAUSES.forEach((cause, index) => {
      if (cause) totals[cause] += this.cycles[index] * lanes;
    });
  }

  private commonestWait(): number {
    const { waits } = this;
    let commonest = STOPPED;
    for (let most = 0, state = FETCHING; state < STOPPED; state++) {
      if (waits[state] > most) most = waits[(commonest = state)];
    }
    return commonest;
  }

  private mostWantedUnit(): number {
    const { first, end } = this.contexts;
    let best = 0;
    for (let most = 0, unit = 0; unit < UNITS; unit++) {
      let count = 0;
      for (let bank = first; bank !== end; bank = bank.next!) {
        const wanting = bank.ready & bank.needing(unit);
        if (wanting !== 0) count += countBits(wanting);
      }
      if (count <= most) continue;
      most = count;
      best = unit;
    }
    return best;
  }
}
