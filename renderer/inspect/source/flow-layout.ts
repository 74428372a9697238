import { Graph, layout } from '@dagrejs/dagre';
import type { Listing } from '../../../engine/inspect/questions';

/** Beyond this, laying out would hold up the window, and the picture would be of no use. */
export const MOST_BLOCKS = 400;

export interface Point {
  x: number;
  y: number;
}

export interface FlowLayout {
  width: number;
  height: number;
  /** The top left corner of each block. */
  corners: Point[];
  edges: { from: number; to: number; path: string }[];
}

/** Rounds the corners of a line through the points. */
function pathThrough(points: Point[]): string {
  const curves = points.slice(1, -1).map(({ x, y }, at) => {
    const next = points[at + 2];
    const isLast = at === points.length - 3;
    return `Q${x} ${y} ${isLast ? next.x : (x + next.x) / 2} ${isLast ? next.y : (y + next.y) / 2}`;
  });
  const end = points.at(-1)!;
  return `M${points[0].x} ${points[0].y}${curves.join('') || `L${end.x} ${end.y}`}`;
}

export function layOutFlow({ blocks }: Listing, width: number, height: number): FlowLayout {
  const graph = new Graph();
  graph.setGraph({ nodesep: 14, edgesep: 10, ranksep: 24, marginx: 12, marginy: 12 });
  graph.setDefaultEdgeLabel(() => ({}));
  blocks.forEach((_, index) => graph.setNode(`${index}`, { width, height }));
  const links = blocks.flatMap(({ successors }, from) => successors.map((to) => ({ from, to })));
  for (const { from, to } of links) if (from !== to) graph.setEdge(`${from}`, `${to}`);
  layout(graph);

  const corners = blocks.map((_, index) => {
    const { x, y } = graph.node(`${index}`);
    return { x: x - width / 2, y: y - height / 2 };
  });
  const loopOn = ({ x, y }: Point) =>
    `M${x + width} ${y + height - 7}c14 4 14 ${10 - height} 0 ${14 - height}`;
  const edges = links.map(({ from, to }) => {
    const path =
      from === to ? loopOn(corners[to]) : pathThrough(graph.edge(`${from}`, `${to}`).points);
    return { from, to, path };
  });
  const { width: across = 0, height: down = 0 } = graph.graph();
  return { width: across, height: down, corners, edges };
}
