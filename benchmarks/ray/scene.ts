import { f32 } from '../shared/float';
import type { Random } from '../shared/random';
import { along, dot, minus, normalized, scaled, type Vector } from './vector';

export interface Sphere {
  centre: Vector;
  radius: number;
  colour: Vector;
  mirror: number;
}

export type View = Record<'eye' | 'topLeft' | 'right' | 'down' | 'sun', Vector>;

/** Far more than rounding can move a hit, so that a box never hides its sphere. */
const BOX_MARGIN = 1 / 64;
const WORDS_PER_NODE = 8;

/** Spheres that rest on the floor and do not touch. Half of them reflect. */
export function scatterSpheres(random: Random, count: number): Sphere[] {
  const spheres: Sphere[] = [];
  while (spheres.length < count) {
    const radius = spheres.length < 3 ? random.float(1, 1.5) : random.float(0.25, 0.6);
    const centre: Vector = [random.float(-6, 6), radius, random.float(-6, 6)];
    const clear = spheres.every((other) => {
      const gap = minus(other.centre, centre);
      return Math.sqrt(dot(gap, gap)) > other.radius + radius + BOX_MARGIN;
    });
    if (!clear) continue;
    const colour: Vector = [random.float(0, 1), random.float(0, 1), random.float(0, 1)];
    const mirror = random.chance(0.5) ? random.float(0.4, 0.9) : 0;
    spheres.push({ centre, radius, colour, mirror });
  }
  return spheres;
}

export function viewFor(width: number, height: number): View {
  const forward = normalized([0, -5, 11]);
  const right = scaled([1, 0, 0], 1 / width);
  const down = scaled([0, -forward[2], forward[1]], 1 / width);
  const topLeft = along(along(forward, right, (1 - width) / 2), down, (1 - height) / 2);
  return { eye: [0, 5, -12], topLeft, right, down, sun: normalized([-2, 4, -1]) };
}

interface Node {
  low: number[];
  high: number[];
  skip: number;
  sphere: number;
}

/** Splits the spheres at the median of the longest axis, down to one a leaf. */
export function buildTree(spheres: readonly Sphere[]): { words: Int32Array; count: number } {
  const nodes: Node[] = [];
  const add = (members: number[]) => {
    const faces = (axis: number, side: number) =>
      members.map((i) => f32(spheres[i].centre[axis] + side * (spheres[i].radius + BOX_MARGIN)));
    const low = [0, 1, 2].map((axis) => Math.min(...faces(axis, -1)));
    const high = [0, 1, 2].map((axis) => Math.max(...faces(axis, 1)));
    const node = { low, high, skip: 0, sphere: members.length === 1 ? members[0] : -1 };
    nodes.push(node);
    if (members.length > 1) {
      const extents = high.map((face, axis) => face - low[axis]);
      const axis = extents.indexOf(Math.max(...extents));
      members.sort((a, b) => spheres[a].centre[axis] - spheres[b].centre[axis]);
      add(members.slice(0, members.length >> 1));
      add(members.slice(members.length >> 1));
    }
    node.skip = nodes.length;
  };
  add([...spheres.keys()]);

  const words = new Int32Array(nodes.length * WORDS_PER_NODE);
  const floats = new Float32Array(words.buffer);
  nodes.forEach(({ low, high, skip, sphere }, i) => {
    floats.set([...low, 0, ...high], i * WORDS_PER_NODE);
    words[i * WORDS_PER_NODE + 3] = skip;
    words[i * WORDS_PER_NODE + 7] = sphere;
  });
  return { words, count: nodes.length };
}
