import type { WorkMap } from '../../../engine/inspect/questions';
import { formatCount, formatShare } from '../../../engine/study/metrics';
import { mix, pixelOf, type Rgb, rgbOf } from '../colour';

export interface Measure {
  name: string;
  definition: string;
  /** Of some threads, from their sums. */
  value(threads: number, instructions: number, reserved: number): number;
  format(value: number): string;
  /** Where the scale does not follow the data. */
  range?: [number, number];
}

export const MEASURES = {
  instructions: {
    name: 'Instructions',
    definition: 'The instructions that a thread ran, with any that a pass added.',
    value: (threads, instructions) => instructions / threads,
    format: formatCount,
  },
  reserved: {
    name: 'Lane cycles',
    definition: "What a thread cost: its instructions, and its share of their issues' empty lanes.",
    value: (threads, _, reserved) => reserved / threads,
    format: formatCount,
  },
  efficiency: {
    name: 'SIMD efficiency',
    definition:
      "A thread's instructions over its lane cycles. Low where its issues were mostly empty.",
    value: (_, instructions, reserved) => instructions / reserved,
    format: formatShare,
    range: [0, 1],
  },
} satisfies Record<string, Measure>;

export type MeasureId = keyof typeof MEASURES;

/** NaN where a cell has no thread. */
export function valuesOf({ threads, instructions, reserved }: WorkMap, { value }: Measure) {
  return Float64Array.from(threads, (count, cell) =>
    value(count, instructions[cell], reserved[cell]),
  );
}

export function overall(map: WorkMap, { value }: Measure): number {
  const sum = (cells: number[]) => cells.reduce((total, cell) => total + cell, 0);
  return value(sum(map.threads), sum(map.instructions), sum(map.reserved));
}

/** A few threads with far more work would leave all the rest one colour. */
const SHARE_IN_RANGE = 0.99;

/** One scale for all the maps. If it is `clipped`, some values lie above it. */
export function scaleOf(all: readonly Float64Array[], measure: Measure) {
  if (measure.range) return { range: measure.range, clipped: false };
  const sorted = Float64Array.from(
    all.flatMap((values) => [...values].filter(Number.isFinite)),
  ).sort();
  const [low = 0, most = 0] = [sorted[0], sorted.at(-1)];
  const usual = sorted[Math.floor(sorted.length * SHARE_IN_RANGE)];
  const clipped = usual > low && most - low > 2 * (usual - low);
  return { range: [low, clipped ? usual : most] as [number, number], clipped };
}

/** Five stops of viridis, which grows steadily lighter and so also reads in grey. */
export const RAMP: Rgb[] = ['#440154', '#3b528b', '#21918c', '#5ec962', '#fde725'].map(rgbOf);

export function heatPixels(
  values: Float64Array,
  [low, high]: [number, number],
): Uint8ClampedArray<ArrayBuffer> {
  const pixels = Int32Array.from(values, (value) => {
    if (Number.isNaN(value)) return 0;
    const place = Math.min(1, (value - low) / (high - low || 1)) * (RAMP.length - 1);
    const stop = Math.min(RAMP.length - 2, Math.floor(place));
    return pixelOf(mix(RAMP[stop], RAMP[stop + 1], place - stop));
  });
  return new Uint8ClampedArray(pixels.buffer);
}

export function shapeName({ kernel, grid, block }: WorkMap): string {
  return `${kernel}, grid ${grid.join('×')}, block ${block.join('×')}`;
}

/** Names the first thread of a cell. */
export function threadName({ planar, width, scale, block }: WorkMap, x: number, y: number): string {
  if (scale > 1) return `${scale}×${scale} threads`;
  if (planar) return `Thread (${x}, ${y})`;
  const index = y * width + x;
  return `Block ${Math.floor(index / block[0])}, thread ${index % block[0]}`;
}
