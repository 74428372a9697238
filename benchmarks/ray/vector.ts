import { f32, fma } from '../shared/float';

export type Vector = readonly [number, number, number];

export function minus(a: Vector, b: Vector): Vector {
  return [f32(a[0] - b[0]), f32(a[1] - b[1]), f32(a[2] - b[2])];
}

export function scaled(a: Vector, factor: number): Vector {
  return [f32(a[0] * factor), f32(a[1] * factor), f32(a[2] * factor)];
}

export function dot(a: Vector, b: Vector): number {
  return fma(a[0], b[0], fma(a[1], b[1], f32(a[2] * b[2])));
}

export function along(from: Vector, way: Vector, t: number): Vector {
  return [fma(way[0], t, from[0]), fma(way[1], t, from[1]), fma(way[2], t, from[2])];
}

export function normalized(a: Vector): Vector {
  return scaled(a, f32(1 / f32(Math.sqrt(dot(a, a)))));
}
