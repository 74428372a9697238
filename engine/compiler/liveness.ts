import type { Effects, Values } from './effects';
import type { FlowGraph } from './flow';

/** Which registers hold a value that some path may still read. They go by their numbers. */
export class Liveness {
  private readonly liveOut: number[][];

  constructor(
    private readonly graph: FlowGraph,
    private readonly effects: readonly Effects[],
    private readonly values: Values,
  ) {
    const { blocks, statements } = graph;
    const neededBy: (number[] | undefined)[] = values.all.map(() => undefined);
    const killed = blocks.map(({ start, end }, block) => {
      const kills = new Set<number>();
      for (let position = start; position < end; position++) {
        const { reads, writes } = effects[position];
        for (let index = 0; index < reads.length; index++) {
          const read = reads[index];
          if (!values.isRegister[read] || kills.has(read)) continue;
          if (neededBy[read]?.at(-1) !== block) (neededBy[read] ??= []).push(block);
        }
        // A guarded write leaves the old value in the threads that skip it.
        if (statements[position].guard) continue;
        for (let index = 0; index < writes.length; index++) kills.add(writes[index]);
      }
      return kills;
    });

    // Each register is followed back from its reads, so the cost is that of the live ranges.
    this.liveOut = blocks.map(() => []);
    neededBy.forEach((pending, register) => {
      if (!pending) return;
      for (const block of pending) {
        for (const predecessor of blocks[block].predecessors) {
          if (this.liveOut[predecessor].at(-1) === register) continue;
          this.liveOut[predecessor].push(register);
          if (!killed[predecessor].has(register)) pending.push(predecessor);
        }
      }
    });
  }

  /** Visits each statement with the registers that are live after it. The list is reused. */
  forEach(visit: (position: number, live: readonly number[]) => void): void {
    const { graph, effects, values } = this;
    graph.blocks.forEach(({ start, end }, block) => {
      const live = this.liveOut[block].slice();
      for (let position = end - 1; position >= start; position--) {
        visit(position, live);
        const { reads, writes } = effects[position];
        for (let index = 0; index < writes.length && !graph.statements[position].guard; index++) {
          const at = live.indexOf(writes[index]);
          if (at >= 0) live.splice(at, 1);
        }
        for (let index = 0; index < reads.length; index++) {
          const read = reads[index];
          if (values.isRegister[read] && !live.includes(read)) live.push(read);
        }
      }
    });
  }
}
