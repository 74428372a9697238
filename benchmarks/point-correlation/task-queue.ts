import { isNear, type KdTree, type Point, reaches } from './kd-tree';

const WARP_SIZE = 32;

/** Its `node` is also its locality domain: the part of the tree that it can touch. */
export interface Task {
  node: number;
  query: number;
}

export interface Expansion {
  /** In the order in which they were spawned. */
  tasks: Task[];
  /** For each query, the near points in leaves above the threshold. */
  counts: Int32Array;
  /** The boxes and points that the host tested. */
  visits: number;
}

/** Runs the top `depth` levels of each traversal, and queues the calls below them. */
export function expand(
  { nodes, points }: KdTree,
  queries: readonly Point[],
  radiusSquared: number,
  depth: number,
): Expansion {
  const expansion: Expansion = { tasks: [], counts: new Int32Array(queries.length), visits: 0 };
  const call = (query: number, node: number, level: number): void => {
    if (level === depth) {
      expansion.tasks.push({ node, query });
      return;
    }
    expansion.visits++;
    if (!reaches(queries[query], nodes[node], radiusSquared)) return;
    const { rightOrFirst, leafSize } = nodes[node];
    if (!leafSize) {
      call(query, node + 1, level + 1);
      call(query, rightOrFirst, level + 1);
    }
    for (const point of points.slice(rightOrFirst, rightOrFirst + leafSize)) {
      expansion.visits++;
      if (isNear(queries[query], point, radiusSquared)) expansion.counts[query]++;
    }
  };
  for (let query = 0; query < queries.length; query++) call(query, 0, 0);
  return expansion;
}

/** A queue for each domain, from the left of the tree to the right. */
export function queuesByDomain(tasks: readonly Task[]): Task[][] {
  const queues: Task[][] = [];
  for (const task of tasks) (queues[task.node] ??= []).push(task);
  return Object.values(queues);
}

/** Each thread's tasks. No thread spans two queues, and queues are not padded to whole warps. */
export function dealOut(queues: readonly Task[][], perThread: number): Task[][] {
  return queues.flatMap((queue) => chunks(queue, perThread));
}

/** The mean over warps of 32 threads. */
export function domainsPerWarp(threads: readonly Task[][]): number {
  const warps = chunks(threads, WARP_SIZE);
  const domains = warps.map((warp) => new Set(warp.flat().map(({ node }) => node)).size);
  return domains.reduce((sum, count) => sum + count, 0) / warps.length;
}

function chunks<Item>(items: readonly Item[], length: number): Item[][] {
  return Array.from({ length: Math.ceil(items.length / length) }, (_, i) =>
    items.slice(i * length, (i + 1) * length),
  );
}
