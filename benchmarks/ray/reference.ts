import { f32, fma } from '../shared/float';
import type { Sphere, View } from './scene';
import { along, dot, minus, normalized, type Vector } from './vector';

const BOUNCES = 4;
const FLOOR_REACH = 8;
const LIFT = 1 / 512;

interface Surface {
  point: Vector;
  normal: Vector;
  colour: Vector;
  mirror: number;
}

/** Tests every ray against every sphere, without the tree. */
export function renderWithoutTree(
  spheres: readonly Sphere[],
  view: View,
  width: number,
  height: number,
): Uint8Array {
  const image = new Uint8Array(width * height * 4);
  const channel = (light: number) => f32(f32(Math.sqrt(Math.min(light, 1))) * 255);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const way = normalized(along(along(view.topLeft, view.right, x), view.down, y));
      image.set([...gather(spheres, view, way).map(channel), 255], (y * width + x) * 4);
    }
  }
  return image;
}

function gather(spheres: readonly Sphere[], { eye, sun }: View, way: Vector): Vector {
  let from = eye;
  let light: Vector = [0, 0, 0];
  for (let bounce = 0, weight = 1; bounce < BOUNCES && weight > 0; bounce++) {
    const surface = firstSurface(spheres, from, way);
    if (!surface) {
      const sky = along([0.75, 0.875, 1], [-0.625, -0.5, -0.125], Math.abs(way[1]));
      return along(light, sky, weight);
    }
    const { point, normal, colour, mirror } = surface;
    from = along(point, normal, LIFT);
    const facing = dot(normal, sun);
    const lit = facing > 0 && spheres.every((each) => distanceTo(each, from, sun) === Infinity);
    const brightness = lit ? fma(facing, 0.875, 0.125) : 0.125;
    light = along(light, colour, f32(fma(-weight, mirror, weight) * brightness));
    weight = f32(weight * mirror);
    way = along(way, normal, -2 * dot(way, normal));
  }
  return light;
}

function firstSurface(spheres: readonly Sphere[], from: Vector, way: Vector): Surface | undefined {
  let nearest = way[1] < 0 ? f32(-from[1] / way[1]) : Infinity;
  const [x, , z] = along(from, way, nearest);
  if (!(Math.abs(x) < FLOOR_REACH && Math.abs(z) < FLOOR_REACH)) nearest = Infinity;
  let struck: Sphere | undefined;
  for (const sphere of spheres) {
    const distance = distanceTo(sphere, from, way);
    if (distance < nearest) [nearest, struck] = [distance, sphere];
  }
  if (nearest === Infinity) return undefined;
  const point = along(from, way, nearest);
  if (struck) return { ...struck, point, normal: normalized(minus(point, struck.centre)) };
  const grey = (Math.floor(x) + Math.floor(z)) & 1 ? 0.25 : 0.75;
  return { point, normal: [0, 1, 0], colour: [grey, grey, grey], mirror: 0 };
}

function distanceTo({ centre, radius }: Sphere, from: Vector, way: Vector): number {
  const toCentre = minus(centre, from);
  const closest = dot(toCentre, way);
  const miss = along(toCentre, way, -closest);
  const halfChordSquared = fma(radius, radius, -dot(miss, miss));
  if (halfChordSquared <= 0) return Infinity;
  const distance = f32(closest - f32(Math.sqrt(halfChordSquared)));
  return distance > 0 ? distance : Infinity;
}
