import { markdown, percent, whole } from '../markdown';
import { pair, summarise, type Pairing } from '../reference/agreement';
import { REFERENCE_CASES } from '../reference/cases';

const signed = (share: number) => `${share > 0 ? '+' : ''}${(100 * share).toFixed(1)}%`;

/** Agreement with what GPGPU-Sim recorded. */
export function peerTables(): Record<string, string> {
  const [original, further] = ['original', 'further'].map((set) =>
    REFERENCE_CASES.filter((one) => one.set === set).map(pair),
  );
  return {
    'agreement-original': agreementTable(original),
    'agreement-further': agreementTable(further),
    'agreement-mended': mendedTable(further.flat()),
  };
}

function mendedTable(pairings: Pairing[]): string {
  const rows = pairings.flatMap(({ name, scheduler, ours, theirs }) => {
    const { l2, l2MissesWhenMended: mended } = theirs;
    if (mended === undefined) return [];
    return [[name, scheduler, ...[l2.misses, mended, ours.counters['l2.misses']].map(whole)]];
  });
  return markdown(['Case', 'Scheduler', 'Its L2 misses', 'When mended', 'Ours'], rows, 2);
}

function agreementTable(cases: Pairing[][]): string {
  const rows = cases.map((pairings) => {
    const exact = pairings.every(
      ({ ours, theirs }) =>
        ours.status === 'verified' &&
        ours.warpInstructions === theirs.warpInstructions &&
        ours.threadInstructions === theirs.issuedLanes,
    );
    const figures = pairings.flatMap((one) => [
      whole(one.theirs.cycles),
      ...[one.cycleError, one.l1MissError, one.l2MissError].map(signed),
    ]);
    return [pairings[0].name, exact ? 'exact' : 'DIFFER', ...figures];
  });
  const head = ['gto', 'lrr'].flatMap((id) => [
    `Its cycles, ${id}`,
    'Ours',
    'L1 misses',
    'L2 misses',
  ]);
  const { mean, worst } = summarise(cases.flat().map(({ cycleError }) => cycleError));
  const table = markdown(['Case', 'Output and counts', ...head], rows, 2);
  return `${table}\n\nError in cycles: mean ${percent(mean)}, worst ${percent(worst)}.`;
}
