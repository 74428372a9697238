/** The cycles that are on the screen. They need not be whole. */
export interface Viewport {
  from: number;
  span: number;
}

export interface Range {
  from: number;
  to: number;
}

const LEAST_SPAN = 4;
/** Single issues are drawn up to this span, from a trace of twice as many cycles. */
export const DETAIL_SPAN = 4096;
/** Wide enough for a pattern to show, and narrow enough to pick an issue. */
export const CLOSE_SPAN = 120;
/** With fewer bins than this on the screen, finer ones are recorded. */
const FEWEST_BINS = 256;

export const centreOf = ({ from, span }: Viewport) => from + span / 2;

export function around(cycle: number, span: number): Viewport {
  return { from: cycle - span / 2, span };
}

export function clamp({ from, span }: Viewport, cycles: number): Viewport {
  const fitted = Math.max(LEAST_SPAN, Math.min(span, cycles));
  return { from: Math.max(0, Math.min(from, cycles - fitted)), span: fitted };
}

/** The `anchor` cycle stays where it is on the screen. */
export function zoom(view: Viewport, factor: number, anchor: number, cycles: number): Viewport {
  const { span } = clamp({ from: 0, span: view.span / factor }, cycles);
  return clamp({ from: anchor - ((anchor - view.from) * span) / view.span, span }, cycles);
}

export function contains({ from, span }: Viewport, cycle: number): boolean {
  return cycle >= from && cycle + 1 <= from + span;
}

/** Scrolls as little as keeps the cycle away from the edges. */
export function reveal(view: Viewport, cycle: number): Viewport {
  const { from, span } = view;
  return { from: Math.min(cycle - span / 8, Math.max(from, cycle + 1 - (7 * span) / 8)), span };
}

/**
 * What to record for a viewport: `held` while that reaches well past both edges, and otherwise a
 * range on a fixed grid, so that going back finds it among the recent answers.
 */
export function rangeFor(view: Viewport, held?: Range): Range {
  const length = 2 * Math.max(DETAIL_SPAN, 2 ** Math.ceil(Math.log2(view.span)));
  const margin = length / 16;
  const reaches =
    held &&
    held.to - held.from === length &&
    held.from <= Math.max(0, view.from - margin) &&
    held.to >= view.from + view.span + margin;
  if (reaches) return held;
  const step = length / 4;
  const from = Math.max(0, Math.floor(centreOf(view) / step) * step - 1.5 * step);
  return { from, to: from + length };
}

export function needsFinerBins({ from, to }: Range, binCycles: number): boolean {
  const span = (to - from) / 2;
  return span > DETAIL_SPAN && span / binCycles <= FEWEST_BINS;
}

/** Round cycles, about `count` of them. */
export function ticksOf({ from, span }: Viewport, count: number): number[] {
  const rough = Math.max(1, span / count);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * [1, 2, 5, 10].find((multiple) => multiple * power >= rough)!;
  const ticks = [];
  for (let tick = Math.ceil(from / step) * step; tick <= from + span; tick += step)
    ticks.push(tick);
  return ticks;
}
