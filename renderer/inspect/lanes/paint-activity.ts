import type { Series } from '../../../engine/inspect/questions';
import { SLOTS } from '../../figures/run-figures';
import type { Theme } from '../../figures/theme';

type Pen = CanvasRenderingContext2D;
type Look = (typeof SLOTS)[number];

const LEAST_COLUMN_WIDTH = 2;
const HATCH_SIZE = 6;
const hatchings = new Map<string, CanvasPattern>();

export function causeFill(pen: Pen, { fill, hatch }: Look, { surface }: Theme) {
  if (hatch === undefined) return fill;
  if (!hatchings.has(fill + surface)) {
    const tile = new OffscreenCanvas(HATCH_SIZE, HATCH_SIZE);
    const tilePen = tile.getContext('2d')!;
    tilePen.fillStyle = fill;
    tilePen.fillRect(0, 0, HATCH_SIZE, HATCH_SIZE);
    tilePen.fillStyle = surface;
    for (let x = 0; x < HATCH_SIZE; x++) tilePen.fillRect(x, x, 1, 1);
    hatchings.set(fill + surface, pen.createPattern(tile, 'repeat')!);
  }
  return hatchings.get(fill + surface)!;
}

/** Each cause's share of some bins of some schedulers, in the order of `SLOTS`. */
export function sharesOf(rows: readonly Series[], first: number, end: number): number[] {
  const counts = SLOTS.map(({ cause }) => {
    let count = 0;
    for (const { [cause]: bins } of rows)
      for (let bin = first; bin < end && bin < bins.length; bin++) count += bins[bin];
    return count;
  });
  const total = counts.reduce((sum, count) => sum + count, 0);
  return counts.map((count) => count / (total || 1));
}

export function binsPerColumn(binWidth: number): number {
  return 2 ** Math.max(0, Math.ceil(Math.log2(LEAST_COLUMN_WIDTH / binWidth)));
}

export interface Band {
  /** Where the first bin starts, which may be off the canvas, and how wide each is. */
  left: number;
  binWidth: number;
  /** Nothing is drawn past this. */
  right: number;
  top: number;
  height: number;
}

/** Stacks the causes' shares, with useful work at the bottom. */
export function paintShares(pen: Pen, rows: readonly Series[], band: Band, theme: Theme): void {
  const { left, binWidth, right, top, height } = band;
  const step = binsPerColumn(binWidth);
  const count = rows[0]?.useful.length ?? 0;
  const first = Math.max(0, Math.floor(-left / binWidth / step) * step);
  const edgeOf = (bin: number) =>
    Math.round(Math.min(right, left + Math.min(bin, count) * binWidth));
  const paths = SLOTS.map(() => new Path2D());
  for (let bin = first; bin < count && edgeOf(bin) < right; bin += step) {
    const x = edgeOf(bin);
    let below = 0;
    sharesOf(rows, bin, bin + step).forEach((share, cause) => {
      const [low, high] = [below, (below += share)].map((sum) => Math.round(sum * height));
      if (high > low) paths[cause].rect(x, top + height - high, edgeOf(bin + step) - x, high - low);
    });
  }
  SLOTS.forEach((look, cause) => {
    pen.fillStyle = causeFill(pen, look, theme);
    pen.fill(paths[cause]);
  });
}
