import type { Instruction } from '../../compiler/program';
import type { Context } from '../../core/context';
import type { Control } from '../../core/hooks';
import type { Paths } from '../../core/paths';
import type { Sm } from '../../core/sm';
import type { Block, Masks } from '../../core/threads';
import { takeCompactedWarp } from '../parts/compactor';
import { ReconvergenceStack } from '../parts/reconvergence-stack';
import { addByWarp, breaksLockstep } from '../parts/warps';
import { definePolicy } from '../policy';

const COUNTERS = {
  synchronisations: 'Times that all warps of a block met at a branch or a reconvergence point.',
  warpsBefore: 'Home warps with a thread on the paths that were compacted.',
  warpsAfter: 'Warps that those paths were packed into.',
  waitCycles: 'Cycles that warps spent waiting for the rest of their block.',
} as const;

interface Side {
  pc: number;
  /** By home warp. */
  masks: Masks;
}

/** One block: a stack for all its threads, and the warps into which the top entry is packed. */
export class CompactedBlock implements Control {
  private readonly stack: ReconvergenceStack;
  private readonly contexts: Context[];
  /** The paper's WCnt: warps that have yet to arrive. */
  private underWay = 0;
  private branch: Instruction | undefined = undefined;
  private sides: Side[] = [];
  private arrivals = 0;
  private arrivalTimes = 0;
  private readonly remaining: Masks;
  private readonly packed: Masks;

  constructor(
    private readonly sm: Sm,
    private readonly block: Block,
    masks: Masks,
    pc: number,
    private readonly counters: Record<keyof typeof COUNTERS, number>,
  ) {
    this.stack = new ReconvergenceStack(block.warps, masks, pc);
    this.contexts = block.warps.map(({ slot, age }) => sm.createContext(this, { turn: slot, age }));
    this.remaining = [...masks];
    this.packed = [...masks];
    this.compactTop(0);
  }

  reached(context: Context): void {
    this.stack.pc = context.pc;
    this.arrive(context);
  }

  branched(context: Context, branch: Instruction, paths: Paths): void {
    this.branch = branch;
    for (let i = 0; i < paths.count; i++) {
      const { pc, masks } = paths.at(i);
      addByWarp(this.sideAt(pc).masks, 0, this.block.warps[0], context, masks);
    }
    this.arrive(context);
  }

  left(context: Context, masks: Masks): void {
    this.stack.remove(context, masks);
    const staying = masks.map((mask, part) => context.masks[part] & ~mask);
    context.assign(context.warps.slice(0, context.parts), staying);
    if (context.threads === 0) {
      context.stop();
      if (--this.underWay === 0) this.allArrived();
    } else if (context.pc === context.stopPc) this.reached(context);
  }

  describe(): string {
    return this.stack.describe();
  }

  private sideAt(pc: number): Side {
    let side = this.sides.find((known) => known.pc === pc);
    if (!side) this.sides.push((side = { pc, masks: this.block.warps.map(() => 0) }));
    return side;
  }

  private arrive(context: Context): void {
    context.hold();
    this.arrivals++;
    this.arrivalTimes += this.sm.now;
    if (--this.underWay === 0) this.allArrived();
  }

  private allArrived(): void {
    const { stack, sides, branch, counters } = this;
    if (this.arrivals !== 0) counters.synchronisations++;
    counters.waitCycles += this.arrivals * this.sm.now - this.arrivalTimes;
    if (sides.length === 1) stack.pc = sides[0].pc;
    else if (sides.length > 1) {
      const join = stack.diverge(branch!.reconvergence);
      // The side that falls through is pushed first, so that it runs last.
      const order = ({ pc }: Side) => (pc === branch!.pc + 1 ? -1 : pc);
      for (const { pc, masks } of sides.sort((a, b) => order(a) - order(b))) {
        if (pc === join) continue;
        stack.push(pc, join);
        masks.forEach((mask, row) => (stack.masks[stack.topRow + row] = mask));
      }
    }
    this.sides = [];
    this.arrivals = this.arrivalTimes = 0;
    this.compactTop(1);
  }

  private compactTop(cyclesPerWarp: number): void {
    const { stack, remaining, packed, counters } = this;
    const anyLeft = stack.popFinished();
    for (let row = 0; row < remaining.length; row++) {
      remaining[row] = anyLeft ? stack.masks[stack.topRow + row] : 0;
      if (remaining[row] !== 0) counters.warpsBefore++;
    }
    for (const context of this.contexts) {
      if (!takeCompactedWarp(remaining, packed)) {
        context.stop();
        continue;
      }
      context.assign(stack.warps, packed);
      context.start(stack.pc, stack.join, this.sm.now + ++this.underWay * cyclesPerWarp);
    }
    counters.warpsAfter += this.underWay;
  }
}

export const tbc = definePolicy({
  id: 'tbc',
  name: 'Thread block compaction',
  slot: 'divergence',
  summary:
    'The warps of a block share one stack. They meet at each branch, and the threads that go the ' +
    'same way are packed into as few warps as their lanes allow.',
  citation:
    'Wilson Fung and Tor Aamodt, "Thread Block Compaction for Efficient SIMT Control Flow", HPCA 2011',
  machine: 'fermi',
  parameters: {},
  counters: COUNTERS,
  departures: [
    'Built from the descriptions in later papers, not from the original.',
    'The compactor forms one warp a cycle, and the taken side runs first.',
    'Pending writes are tracked by thread, so a new warp inherits those of its threads.',
  ],
  notApplicable: breaksLockstep,
  build: ({ counters }) => ({
    divergence: (sm) => ({
      admit: (block, masks, pc) => void new CompactedBlock(sm, block, masks, pc, counters),
    }),
  }),
});
