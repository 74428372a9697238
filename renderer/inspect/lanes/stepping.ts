import type { Trace, TracedIssue, TracedStall } from '../../../engine/inspect/questions';
import { belongsTo, type WarpName } from './colouring';

/** An issue, by its cycle and its place among the issues of that cycle; -1 is before them all. */
export interface Cursor {
  cycle: number;
  order: number;
}

export interface Step {
  direction: 1 | -1;
  toBranch?: boolean;
}

/** The index of the first event at or after a cycle. */
export function firstFrom(events: readonly { cycle: number }[], cycle: number): number {
  let [low, high] = [0, events.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (events[middle].cycle < cycle) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function cursorOf({ issues }: Trace, index: number): Cursor {
  const { cycle } = issues[index];
  return { cycle, order: index - firstFrom(issues, cycle) };
}

export function instructionOf({ kernels }: Trace, { kernel, pc }: TracedIssue) {
  return kernels[kernel].instructions[pc];
}

function isWanted(issue: TracedIssue, followed?: WarpName): boolean {
  return !followed || issue.parts.some((part) => belongsTo(part, followed));
}

/** The issue at the cursor, or else the last before it; of the followed warp, if there is one. */
export function issueAt(trace: Trace, cursor: Cursor, followed?: WarpName): number | undefined {
  if (cursor.cycle < trace.from || cursor.cycle >= trace.to) return undefined;
  return stepFrom(trace, { ...cursor, order: cursor.order + 1 }, { direction: -1 }, followed);
}

/** The index of the issue that a step leads to, if the trace has one. */
export function stepFrom(
  trace: Trace,
  { cycle, order }: Cursor,
  { direction, toBranch }: Step,
  followed?: WarpName,
): number | undefined {
  const { issues } = trace;
  const next = firstFrom(issues, cycle) + Math.max(0, direction > 0 ? order + 1 : order);
  const after = Math.min(next, firstFrom(issues, cycle + 1));
  for (let at = direction > 0 ? after : after - 1; issues[at]; at += direction) {
    if (toBranch && !instructionOf(trace, issues[at]).branches) continue;
    if (isWanted(issues[at], followed)) return at;
  }
  return undefined;
}

export interface Cell {
  cycle: number;
  scheduler: number;
  lane: number;
}

export interface Found {
  /** The issue with a thread in the cell, or else the first that reserved it. */
  index?: number;
  part?: TracedIssue['parts'][number];
  stall?: TracedStall;
}

export function findCell(trace: Trace, { cycle, scheduler, lane }: Cell): Found {
  const { issues, simdWidth } = trace;
  const covers = (event: TracedIssue | TracedStall) =>
    event.scheduler === scheduler && event.cycle <= cycle && cycle < event.cycle + event.cycles;
  const stall = trace.stalls.find(covers);
  if (stall && !stall.spare) return { stall };
  const found: Found = { stall };
  for (let index = firstFrom(issues, cycle + 1) - 1; index >= 0; index--) {
    const issue = issues[index];
    if (issue.scheduler !== scheduler) continue;
    const place = (cycle - issue.cycle) * simdWidth + lane;
    const part = issue.parts.find(({ places }) => (places[place >> 5] >> (place & 31)) & 1);
    if (part) return { index, part };
    if (!covers(issue)) break;
    found.index = index;
  }
  return found;
}
