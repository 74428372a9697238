import type { Activity, Trace } from '../../../engine/inspect/questions';
import { formatCount, formatShare } from '../../../engine/study/metrics';
import { plural } from '../../../preload/words';
import { SLOTS } from '../../figures/run-figures';
import { binsPerColumn, sharesOf } from './paint-activity';
import { type Cell, findCell, instructionOf } from './stepping';

/** What is under the pointer, in lines of text. */

export function describeCell(trace: Trace, cell: Cell): string[] {
  const { index, part, stall } = findCell(trace, cell);
  const where = `Cycle ${formatCount(cell.cycle)}`;
  if (stall) {
    const { name, definition } = SLOTS.find(({ cause }) => cause === stall.cause)!;
    return [
      `${where}: ${stall.spare ? 'no thread for this lane' : 'no issue'}`,
      `${name}. ${definition}`,
    ];
  }
  if (index === undefined) return [];
  const issue = trace.issues[index];
  const { text, block } = instructionOf(trace, issue);
  return [
    `${where}, lane ${cell.lane}: ${part ? `block ${part.block}, warp ${part.warp}` : 'empty'}`,
    text,
    `${plural(issue.threads, 'thread')} at PC ${issue.pc}, in basic block B${block}`,
  ];
}

export function describeColumn(activity: Activity, cell: Cell, cycleWidth: number): string[] {
  const { from, binCycles, schedulers } = activity;
  const step = binsPerColumn(binCycles * cycleWidth);
  const bin = Math.floor((cell.cycle - from) / binCycles / step) * step;
  const shares = sharesOf(schedulers.slice(cell.scheduler, cell.scheduler + 1), bin, bin + step);
  const lines = SLOTS.flatMap(({ name }, at) =>
    shares[at] >= 0.005 ? `${name}: ${formatShare(shares[at])}` : [],
  );
  const start = formatCount(from + bin * binCycles);
  return lines.length ? [`Around cycle ${start}. Click to zoom in.`, ...lines] : [];
}
