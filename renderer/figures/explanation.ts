import { formatCount, formatShare } from '../../engine/study/metrics';
import type { RunResult, SlotCause } from '../../engine/study/result';
import { plural } from '../../preload/words';
import { slotShares } from './run-figures';

/** A cause is named if it moves this share of the reference's cycles, and of its side's largest. */
const LEAST_OF_RUN = 0.002;
const LEAST_OF_LARGEST = 0.25;
const MOST_NAMED = 2;

const PHRASES: Record<SlotCause, string> = {
  useful: 'running threads',
  divergence: 'lanes masked by divergence',
  aluBusy: 'queueing for the ALUs',
  sfuBusy: 'queueing for the special-function units',
  loadStoreBusy: 'queueing for the load/store unit',
  fetch: 'waiting for instructions',
  dependence: 'waiting for computed results',
  memory: 'waiting for memory',
  barrier: 'waiting at barriers',
  regrouping: 'waiting to be regrouped',
  gated: 'being held back by a policy',
  idle: 'schedulers left without threads',
};

/** A run's cycles, shared out as its issue slots were. They add up to its length. */
export function cyclesByCause(result: RunResult) {
  return slotShares(result).map((slot) => ({ ...slot, cycles: slot.share * result.cycles }));
}

function lanesOf({ issueSlots, cycles }: RunResult): number {
  return Math.round(Object.values(issueSlots).reduce((sum, slots) => sum + slots, 0) / cycles);
}

/** A measured figure that moved along with a cause, if there is one. */
function evidence(cause: SlotCause, change: number, run: RunResult, reference: RunResult): string {
  const moved = (what: string, now = 0, before = 0) => {
    const growth = before ? now / before - 1 : 0;
    if (Math.abs(growth) < 0.02 || growth * change < 0) return '';
    return ` (${(Math.abs(growth) * 100).toFixed(0)}% ${growth > 0 ? 'more' : 'fewer'} ${what})`;
  };
  const counted = (what: string, name: string) =>
    moved(what, run.counters[name], reference.counters[name]);
  switch (cause) {
    case 'useful':
      return moved('thread instructions', run.threadInstructions, reference.threadInstructions);
    case 'divergence': {
      const [now, before] = [run, reference].map((each) => formatShare(each.simdEfficiency));
      return now === before ? '' : ` (SIMD efficiency ${now}, against ${before})`;
    }
    case 'memory':
      return counted('L1 misses', 'l1.misses');
    case 'loadStoreBusy':
      return counted('memory requests', 'coalescer.requests');
    default:
      return '';
  }
}

function outcome(run: RunResult, reference: RunResult): string {
  const extra = run.cycles - reference.cycles;
  const [lanes, usual] = [run, reference].map((each) => formatCount(lanesOf(each)));
  const hardware = lanes === usual ? '' : `, on ${lanes} lanes against ${usual}`;
  if (!extra) return `${run.design} takes as many cycles as ${reference.design}${hardware}.`;
  const difference = `${formatCount(Math.abs(extra))} ${extra > 0 ? 'more' : 'fewer'}`;
  const speedup = (reference.cycles / run.cycles).toFixed(3);
  const noun = Math.abs(extra) === 1 ? 'cycle' : 'cycles';
  return `${run.design} takes ${difference} ${noun} than ${reference.design} (${speedup}×)${hardware}.`;
}

/** Which of two runs of a workload is faster, then what `run` saves and what it pays. */
export function explain(run: RunResult, reference: RunResult): [string, string] {
  if (!run.cycles || !reference.cycles) return ['A run of no cycles cannot be compared.', ''];
  const before = cyclesByCause(reference);
  const moves = cyclesByCause(run)
    .map(({ cause, cycles }, at) => ({ cause, change: cycles - before[at].cycles }))
    .sort((a, b) => Math.abs(b.change) - Math.abs(a.change));
  const floor = Math.max(1, LEAST_OF_RUN * reference.cycles);
  const named = (sign: number) => {
    const side = moves.filter(({ change }) => sign * change >= floor).slice(0, MOST_NAMED);
    return side.filter(({ change }) => change / side[0].change >= LEAST_OF_LARGEST);
  };
  const [saved, paid] = [named(-1), named(1)];
  if (!saved.length && !paid.length)
    return [outcome(run, reference), 'Its issue slots go to much the same causes.'];

  const list = (side: typeof moves) =>
    side
      .map(({ cause, change }, at) => {
        const amount = Math.round(Math.abs(change));
        const cycles = at ? formatCount(amount) : plural(amount, 'cycle');
        return `${cycles} in ${PHRASES[cause]}${evidence(cause, change, run, reference)}`;
      })
      .join(' and ');
  const sentences = [
    saved.length ? `It saves ${list(saved)}.` : '',
    paid.length ? `It pays ${list(paid)}.` : '',
  ];
  // From the rounded figures, so that those in the text add up.
  const told = [...saved, ...paid].map(
    ({ change }) => Math.sign(change) * Math.round(Math.abs(change)),
  );
  const rest = told.reduce((left, change) => left - change, run.cycles - reference.cycles);
  if (Math.abs(rest) >= floor)
    sentences.push(
      `Other causes, together, ${rest > 0 ? 'cost' : 'save'} ${formatCount(Math.abs(rest))}.`,
    );
  // Idle slots then only mirror the run's length, and would otherwise read as its cause.
  const isMostlyIdle = (result: RunResult) =>
    result.issueSlots.idle > (result.cycles * lanesOf(result)) / 2;
  if (
    [...saved, ...paid].some(({ cause }) => cause === 'idle') &&
    [run, reference].every(isMostlyIdle)
  )
    sentences.push('Both leave most of the machine empty, so their slowest blocks set the time.');
  return [outcome(run, reference), sentences.filter(Boolean).join(' ')];
}
