import { squaredDistance } from '../shared/float';

export const DIMENSIONS = 7;
/** A point is padded to this many words, and a node has twice as many. */
export const POINT_WORDS = 8;
const LEAF_SIZE = 4;

export type Point = Float32Array;

export interface KdNode {
  low: Point;
  high: Point;
  /** The right child, or a leaf's first point. The left child is the next node. */
  rightOrFirst: number;
  /** 0 unless this is a leaf. */
  leafSize: number;
}

export interface KdTree {
  /** Depth first, so that each subtree is contiguous. */
  nodes: KdNode[];
  /** In the order of the leaves. */
  points: Point[];
}

/** Splits at the median of the widest axis. */
export function buildKdTree(cloud: readonly Point[]): KdTree {
  const tree: KdTree = { nodes: [], points: [] };
  const add = (members: readonly Point[]) => {
    const bound = (pick: (a: number, b: number) => number) =>
      members[0].map((first, axis) => members.reduce((most, at) => pick(most, at[axis]), first));
    const [low, high] = [bound(Math.min), bound(Math.max)];
    const node = { low, high, rightOrFirst: tree.points.length, leafSize: 0 };
    tree.nodes.push(node);
    if (members.length <= LEAF_SIZE) {
      node.leafSize = members.length;
      tree.points.push(...members);
      return;
    }
    const extents = high.map((face, axis) => face - low[axis]);
    const axis = extents.indexOf(Math.max(...extents));
    const sorted = members.toSorted((a, b) => a[axis] - b[axis]);
    add(sorted.slice(0, sorted.length >> 1));
    node.rightOrFirst = tree.nodes.length;
    add(sorted.slice(sorted.length >> 1));
  };
  add(cloud);
  return tree;
}

export function isNear(a: Point, b: Point, radiusSquared: number): boolean {
  return squaredDistance(a, 0, b, 0, DIMENSIONS) <= radiusSquared;
}

/** Rounding is monotonic, so a box that holds a near point is never found to be far. */
export function reaches(query: Point, { low, high }: KdNode, radiusSquared: number): boolean {
  const nearest = query.map((at, axis) => Math.min(Math.max(at, low[axis]), high[axis]));
  return isNear(query, nearest, radiusSquared);
}

export function packPoints(points: readonly Point[]): Float32Array {
  const packed = new Float32Array(points.length * POINT_WORDS);
  points.forEach((point, i) => packed.set(point, i * POINT_WORDS));
  return packed;
}

export function packNodes(nodes: readonly KdNode[]): Int32Array {
  const words = new Int32Array(packPoints(nodes.flatMap(({ low, high }) => [low, high])).buffer);
  nodes.forEach(({ rightOrFirst, leafSize }, i) => {
    words[2 * i * POINT_WORDS + DIMENSIONS] = rightOrFirst;
    words[(2 * i + 1) * POINT_WORDS + DIMENSIONS] = leafSize;
  });
  return words;
}
