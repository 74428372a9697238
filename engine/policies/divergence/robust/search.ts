/** How a core runs its threads: `depth` slices of `width` lanes at a time. */
export interface Shape {
  readonly width: number;
  readonly depth: number;
  /** Whole warps that subdivide, in place of slices. */
  readonly subdivided?: boolean;
}

/** A shape, with the cycles per task that it took in its interval. */
export interface Scored {
  readonly shape: Shape;
  readonly score: number;
}

/** Yields each shape to try, is told its score, and returns the one to keep. */
export type Search = Generator<Shape, Scored, number>;

export interface Space {
  /** The hardware: a warp's lanes, and the warps that can be active. */
  readonly lanes: number;
  readonly warps: number;
  /** The most slices that the table holds for each warp. */
  readonly slicesPerWarp: number;
  readonly strategy: 'depth-then-width' | 'width-only' | 'depth-only';
  readonly anneal: boolean;
}

/** The most slices of a width that can be active. */
export function deepest({ lanes, warps, slicesPerWarp }: Space, width: number): number {
  return warps * Math.min(Math.ceil(lanes / width), slicesPerWarp);
}

/** The paper's adaptation state unit. */
export function* adapt(space: Space): Search {
  const { lanes, warps, strategy } = space;
  const native = { width: lanes, depth: warps };
  let best: Scored = { shape: native, score: yield native };
  if (strategy === 'width-only') {
    return yield* climb(space, best, 'width', lanes, (width) => ({
      width,
      depth: deepest(space, width),
    }));
  }
  for (;;) {
    const before = best;
    const { width } = before.shape;
    best = yield* climb(space, best, 'depth', deepest(space, width), (depth) => ({ width, depth }));
    if (strategy === 'depth-only') return best;
    // Probing the width keeps about as many threads active, or it would be probing the depth too.
    const threads = width * best.shape.depth;
    best = yield* climb(space, best, 'width', lanes, (other) => ({
      width: other,
      depth: Math.min(Math.max(Math.round(threads / other), 1), deepest(space, other)),
    }));
    if (best === before) return best;
  }
}

/** Hill-climbs along one dimension, from 1 to `most`. The incumbent wins ties. */
function* climb(
  { anneal }: Space,
  start: Scored,
  dimension: 'width' | 'depth',
  most: number,
  shapeAt: (value: number) => Shape,
): Search {
  let best = start;
  function* improves(value: number): Generator<Shape, boolean, number> {
    if (value < 1 || value > most) return false;
    const shape = shapeAt(value);
    const score = yield shape;
    if (score >= best.score) return false;
    best = { shape, score };
    return true;
  }
  for (let stride = anneal ? Math.max(most >> 1, 1) : 1; stride >= 1; stride >>= 1) {
    const from = best.shape[dimension];
    yield* improves(from + stride);
    yield* improves(from - stride);
    const step = best.shape[dimension] - from;
    while (step !== 0 && (yield* improves(best.shape[dimension] + step)));
  }
  return best;
}

/** The search, then one interval of subdivision on the native shape. The search wins ties. */
export function* adaptOrSubdivide(space: Space): Search {
  const searched = yield* adapt(space);
  const shape = subdivided(space);
  const score = yield shape;
  return score < searched.score ? { shape, score } : searched;
}

export function subdivided({ lanes, warps }: Space): Shape {
  return { width: lanes, depth: warps, subdivided: true };
}
