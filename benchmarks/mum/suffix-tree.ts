import { UNKNOWN_BASE } from '../shared/fasta';

const ROOT = 0;
const SYMBOLS = UNKNOWN_BASE + 1;

/** As the kernel reads it. */
export interface SuffixTree {
  /** Origin, depth, suffix link and padding for each node. */
  nodes: Int32Array;
  /** A child for each of A, C, G and T, or the root for none. */
  children: Int32Array;
}

/** Ukkonen's construction. A node stands for `text[origin .. origin + depth)`. */
export function buildSuffixTree(text: Uint8Array): SuffixTree {
  const capacity = 2 * text.length + 1;
  const origin = new Int32Array(capacity);
  const depth = new Int32Array(capacity);
  const link = new Int32Array(capacity);
  const child = new Int32Array(capacity * SYMBOLS);
  let count = 1;
  const attach = (parent: number, node: number) => {
    child[parent * SYMBOLS + text[origin[node] + depth[parent]]] = node;
  };
  const addChild = (parent: number, start: number, length: number) => {
    origin[count] = start;
    depth[count] = length;
    attach(parent, count);
    return count++;
  };

  // `start` is the first suffix without a leaf, and `node` lies on its path.
  let node = ROOT;
  for (let start = 0, end = 0; end < text.length; end++) {
    let unlinked = ROOT;
    for (; start <= end; start++) {
      const length = end - start;
      let below = child[node * SYMBOLS + text[start + depth[node]]];
      while (below !== ROOT && depth[below] <= length) {
        node = below;
        below = child[node * SYMBOLS + text[start + depth[node]]];
      }
      const present = below !== ROOT && text[origin[below] + length] === text[end];
      let fork = node;
      if (!present && depth[node] < length) {
        fork = addChild(node, origin[below], length);
        attach(fork, below);
      }
      if (unlinked !== ROOT) link[unlinked] = fork;
      if (present) break;
      addChild(fork, start, text.length - start);
      unlinked = fork === node ? ROOT : fork;
      node = link[node];
    }
  }

  const nodes = new Int32Array(count * 4);
  const children = new Int32Array(count * 4);
  for (let each = 0; each < count; each++) {
    nodes.set([origin[each], depth[each], link[each]], each * 4);
    children.set(child.subarray(each * SYMBOLS, each * SYMBOLS + 4), each * 4);
  }
  return { nodes, children };
}
