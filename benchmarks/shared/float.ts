/**
 * Single-precision arithmetic for references. Rounding a double's sum, product, quotient or root
 * with `f32` gives just what the GPU does. The kernels spell out `fmaf` wherever a product is
 * added to, so that the compiler has nothing left to fuse and a reference can be exact.
 */
export const f32 = Math.fround;

/** `a * b + c` of three floats, rounded once. */
export function fma(a: number, b: number, c: number): number {
  const product = a * b;
  const sum = product + c;
  const nearest = f32(sum);
  const opposite = sum + (sum - nearest);
  if (nearest === sum || f32(opposite) !== opposite || !Number.isFinite(nearest)) return nearest;
  // The double fell halfway between two floats, so what the addition lost decides.
  const added = sum - product;
  const lost = product - (sum - added) + (c - added);
  if (lost === 0) return nearest;
  return lost > 0 ? Math.max(nearest, opposite) : Math.min(nearest, opposite);
}

/** Between the points that start at `a[i]` and `b[j]`, summed in order of dimension. */
export function squaredDistance(
  a: ArrayLike<number>,
  i: number,
  b: ArrayLike<number>,
  j: number,
  dimensions: number,
): number {
  let sum = 0;
  for (let axis = 0; axis < dimensions; axis++) {
    const gap = f32(a[i + axis] - b[j + axis]);
    sum = fma(gap, gap, sum);
  }
  return sum;
}

/** The activation function of the neural networks: S-shaped, and exact in single precision. */
export function softsign(x: number): number {
  return f32(x / f32(1 + Math.abs(x)));
}
