import type { Register } from '../ptx/module';
import { type Effects, isRegister } from './effects';
import type { FlowGraph } from './flow';

/** Which registers hold a value that some path may still read. */
export class Liveness {
  private readonly liveOut: Register[][];

  constructor(
    private readonly graph: FlowGraph,
    private readonly effects: readonly Effects[],
  ) {
    const { blocks } = graph;
    const neededBy = new Map<Register, number[]>();
    const killed = blocks.map(({ start, end }, block) => {
      const needed = new Set<Register>();
      const kills = new Set<Register>();
      for (let position = end - 1; position >= start; position--) {
        this.stepBack(position, needed);
        for (const register of this.killedAt(position)) kills.add(register);
      }
      for (const register of needed) {
        if (!neededBy.get(register)?.push(block)) neededBy.set(register, [block]);
      }
      return kills;
    });

    // Each register is followed back from its reads, so the cost is that of the live ranges.
    this.liveOut = blocks.map(() => []);
    for (const [register, pending] of neededBy) {
      for (const block of pending) {
        for (const predecessor of blocks[block].predecessors) {
          if (this.liveOut[predecessor].at(-1) === register) continue;
          this.liveOut[predecessor].push(register);
          if (!killed[predecessor].has(register)) pending.push(predecessor);
        }
      }
    }
  }

  /** Visits each statement with the registers that are live after it. The set is reused. */
  forEach(visit: (position: number, live: ReadonlySet<Register>) => void): void {
    this.graph.blocks.forEach(({ start, end }, block) => {
      const live = new Set(this.liveOut[block]);
      for (let position = end - 1; position >= start; position--) {
        visit(position, live);
        this.stepBack(position, live);
      }
    });
  }

  /** A guarded write leaves the old value in the threads that skip it. */
  private killedAt(position: number): Register[] {
    if (this.graph.statements[position].guard) return [];
    return this.effects[position].writes.filter(isRegister);
  }

  private stepBack(position: number, live: Set<Register>): void {
    for (const register of this.killedAt(position)) live.delete(register);
    for (const value of this.effects[position].reads) if (isRegister(value)) live.add(value);
  }
}
