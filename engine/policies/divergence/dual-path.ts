import { NO_PC, type Instruction } from '../../compiler/program';
import type { Context } from '../../core/context';
import type { Candidates } from '../../core/context-list';
import type { Control } from '../../core/hooks';
import type { Paths } from '../../core/paths';
import type { Sm } from '../../core/sm';
import type { HomeWarp, Masks } from '../../core/threads';
import { HOME_WARP_SIZE } from '../../execute/executor';
import { showMask, showPc } from '../parts/reconvergence-stack';
import { breaksLockstep, cutIntoWarps, type HardwareWarp } from '../parts/warps';
import { definePolicy } from '../policy';

const COUNTERS = {
  issues: 'Instructions issued.',
  issuesWithTwoPaths: 'Those issued while both sides of the top entry could be scheduled.',
  averagePaths: "The paper's AvgPath: schedulable paths in the issuing warp, averaged over issues.",
  deepestStack: "The most entries that any warp's stack held.",
} as const;

const LEFT = 0;
const RIGHT = 1;
/** Each side has its own scoreboard: one bit of the key. */
const BOTH_SCOREBOARDS = 0b11;

/** By side. A side with no threads is invalid. */
interface Entry {
  pcs: number[];
  masks: Masks;
  join: number;
}

/** One warp: a stack whose entries hold both sides of a branch, and a context for each side. */
export class DualPathWarp implements Control {
  private readonly stack: Entry[];
  private readonly home: HomeWarp[];
  private readonly contexts: Context[];

  constructor(
    sm: Sm,
    warp: HardwareWarp,
    pc: number,
    private readonly counters: Record<keyof typeof COUNTERS, number>,
  ) {
    this.home = warp.warps;
    this.stack = [{ pcs: [pc, NO_PC], masks: [warp.masks[0], 0], join: NO_PC }];
    this.contexts = [LEFT, RIGHT].map((side) => {
      const context = sm.createContext(this, warp);
      context.key = 1 << side;
      return context;
    });
    this.runTop();
  }

  private get top(): Entry {
    return this.stack[this.stack.length - 1];
  }

  /** The sides alternate when both are ready. */
  select(picked: Context, ready: Candidates): Context {
    const other = this.contexts[1 - this.sideOf(picked)];
    this.counters.issues++;
    if (!other.running) return picked;
    this.counters.issuesWithTwoPaths++;
    return other.issuedAt < picked.issuedAt && ready.has(other) ? other : picked;
  }

  reached(context: Context): void {
    const { masks } = this.top;
    masks[this.sideOf(context)] = 0;
    context.stop();
    if (masks[LEFT] === 0 && masks[RIGHT] === 0) this.runTop();
  }

  branched(context: Context, branch: Instruction, paths: Paths): void {
    if (paths.count === 1) {
      context.pc = paths.at(0).pc;
      if (context.pc === context.stopPc) this.reached(context);
      return;
    }
    const { top } = this;
    const side = this.sideOf(context);
    this.contexts[1 - side].vacate();
    const join = branch.reconvergence === NO_PC ? top.join : branch.reconvergence;
    top.pcs[1 - side] = this.contexts[1 - side].pc;
    top.pcs[side] = join;
    if (join === top.join) top.masks[side] = 0;
    if (top.masks[LEFT] === 0 && top.masks[RIGHT] === 0) this.stack.pop();
    // A branch with more than two targets takes an entry for each pair.
    for (let first = (paths.count - 1) & ~1; first >= 0; first -= 2) {
      const left = paths.at(first);
      const right = first + 1 < paths.count ? paths.at(first + 1) : { pc: NO_PC, masks: [0] };
      this.stack.push({ pcs: [left.pc, right.pc], masks: [left.masks[0], right.masks[0]], join });
    }
    this.runTop();
  }

  left(context: Context, [threads]: Masks): void {
    for (const { masks } of this.stack) {
      masks[LEFT] &= ~threads;
      masks[RIGHT] &= ~threads;
    }
    context.assign(this.home, this.top.masks, this.sideOf(context));
    if (context.threads === 0 || context.pc === context.stopPc) this.reached(context);
  }

  describe(): string {
    const show = ({ pcs, masks }: Entry, side: number) =>
      masks[side] === 0 ? '-' : `${pcs[side]}:${showMask(masks[side])}`;
    return this.stack
      .map((entry) => `(${show(entry, LEFT)}, ${show(entry, RIGHT)}, ${showPc(entry.join)})`)
      .join(' ');
  }

  private sideOf(context: Context): number {
    return context === this.contexts[LEFT] ? LEFT : RIGHT;
  }

  /** After a push, or when both sides of the top entry are invalid. */
  private runTop(): void {
    const { stack, counters } = this;
    for (; stack.length !== 0; stack.pop()) {
      const { pcs, masks, join } = this.top;
      if (pcs[LEFT] === join) masks[LEFT] = 0;
      if (pcs[RIGHT] === join) masks[RIGHT] = 0;
      if (masks[LEFT] !== 0 || masks[RIGHT] !== 0) break;
    }
    counters.deepestStack = Math.max(counters.deepestStack, stack.length);
    // The paper's shadow bits: what either side has pending now holds up both.
    this.home[0].scoreboard.widen(BOTH_SCOREBOARDS);
    this.contexts.forEach((context, side) => {
      if (stack.length === 0 || this.top.masks[side] === 0) return context.stop();
      context.assign(this.home, this.top.masks, side);
      context.start(this.top.pcs[side], this.top.join);
    });
  }
}

export const dualPath = definePolicy({
  id: 'dual-path',
  name: 'Dual-path execution',
  slot: 'divergence',
  summary:
    "A stack entry holds both sides of a branch, and either may issue, so one side's stalls hide " +
    "behind the other's work. Threads reconverge exactly as under pdom.",
  citation:
    'Minsoo Rhu and Mattan Erez, "The Dual-Path Execution Model for Efficient GPU Control Flow", HPCA 2013',
  machine: 'fermi',
  parameters: {},
  counters: COUNTERS,
  departures: [
    'Pending bits are copied to shadow bits on both sides at every push and pop.',
    'The taken side goes left, and the sides alternate when both are ready.',
  ],
  notApplicable: breaksLockstep,
  build: ({ counters }) => ({
    divergence: (sm) => ({
      admit(block, masks, pc) {
        for (const warp of cutIntoWarps(block, masks, HOME_WARP_SIZE)) {
          new DualPathWarp(sm, warp, pc, counters);
        }
      },
    }),
    finish() {
      if (counters.issues)
        counters.averagePaths = 1 + counters.issuesWithTwoPaths / counters.issues;
    },
  }),
});
