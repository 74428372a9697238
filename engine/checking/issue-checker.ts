import { countBits, lowestBit } from '../bits';
import { NEVER } from '../clock';
import type { Instruction } from '../compiler/program';
import type { Context } from '../core/context';
import type { Listener } from '../core/hooks';
import type { Sm } from '../core/sm';
import type { HomeWarp } from '../core/threads';
import { HOME_WARP_SIZE } from '../execute/executor';

const MOST_REPORTED = 10;

/**
 * Outputs cannot show an instruction that issued too early, or on lanes that were taken. This
 * watches the issue stream for both, thread by thread, sharing nothing with the scoreboard.
 */
export class IssueChecker {
  readonly violations: string[] = [];
  issues = 0;

  /** Pass this as `attach` to `simulate`. */
  readonly attach = (sm: Sm): void => sm.listen(new SmChecker(sm, this));

  report(violation: string): void {
    if (this.violations.length < MOST_REPORTED) this.violations.push(violation);
  }
}

interface Timeline {
  /** By register and lane: the earliest that its last write can have finished. */
  readyAt: Map<number, Int32Array>;
  issuedAt: Int32Array;
}

class SmChecker implements Listener {
  private readonly timelines = new WeakMap<HomeWarp, Timeline>();
  /** For all the SM's schedulers together: when the threads issued so far can all have passed. */
  private lanesFreeAt = 0;
  private widest = 0;
  /** By scheduler: the lanes that bundles claimed in its latest cycle. */
  private readonly claims: { cycle: number; lanes: Map<number, [number, number]> }[] = [];

  constructor(
    private readonly sm: Sm,
    private readonly checker: IssueChecker,
  ) {}

  issued(context: Context, instruction: Instruction, now: number): void {
    const complain = (fault: string) =>
      this.checker.report(
        `Cycle ${now}, line ${instruction.ptxLine} (${instruction.text}): ${fault}`,
      );
    const { machine } = this.sm;
    const resultAt = instruction.access
      ? NEVER
      : now + machine.operations[instruction.operation].latency;
    const uses = [...instruction.reads, ...instruction.writes];
    let threads = 0;
    this.checker.issues++;
    for (let part = 0; part < context.parts; part++) {
      const warp = context.warps[part];
      const mask = context.masks[part];
      const { issuedAt } = this.timeline(warp);
      threads += countBits(mask);
      if ((mask & ~warp.live) !== 0) complain('an exited thread issued.');
      for (let rest = mask; rest !== 0; rest &= rest - 1) {
        const lane = lowestBit(rest);
        const thread = `thread ${warp.index * HOME_WARP_SIZE + lane}`;
        if (issuedAt[lane] === now) complain(`${thread} issued twice in the cycle.`);
        issuedAt[lane] = now;
        for (const register of uses) {
          if (this.readyAt(warp, register)[lane] > now)
            complain(`${thread} did not wait for a result.`);
        }
      }
      this.setReady(warp, mask, instruction, resultAt);
    }
    if (threads === 0) complain('no thread issued.');
    if (threads > context.width) complain(`${threads} threads issued on ${context.width} lanes.`);
    this.checkLanes(threads, now, complain);
  }

  /** Two bundles may have the same lanes only on different units, with a front end each. */
  lanesTaken({ slot, pc, threads }: Context, low: number, high: number, now: number): void {
    const complain = (fault: string) => this.checker.report(`Cycle ${now}, PC ${pc}: ${fault}`);
    if (this.claims[slot.index]?.cycle !== now) {
      this.claims[slot.index] = { cycle: now, lanes: new Map() };
    }
    const { lanes } = this.claims[slot.index];
    const group = slot.second === undefined ? 0 : this.sm.launch.code[pc].unit;
    const [takenLow, takenHigh] = lanes.get(group) ?? [0, 0];
    if (((low & takenLow) | (high & takenHigh)) !== 0) complain('a lane was used twice.');
    if (countBits(low) + countBits(high) < threads) complain('a thread had no lane.');
    lanes.set(group, [low | takenLow, high | takenHigh]);
  }

  accessed(warp: HomeWarp, threads: number, instruction: Instruction, time: number): void {
    this.setReady(warp, threads, instruction, time);
  }

  /** The backlog may be what the schedulers have just begun, and no more. */
  private checkLanes(threads: number, now: number, complain: (fault: string) => void): void {
    const { schedulers, simdWidth } = this.sm.machine.sm;
    this.widest = Math.max(this.widest, threads, simdWidth);
    this.lanesFreeAt = Math.max(this.lanesFreeAt, now) + threads / (schedulers * simdWidth);
    // A bundle that begins part of the way through a cycle ends in one more.
    const spill = this.sm.slots.some(({ resumesAt }) => resumesAt !== NEVER) ? 1 : 0;
    if (this.lanesFreeAt > now + Math.ceil(this.widest / simdWidth) + spill + 1e-6) {
      complain('more threads issued than the SM has lanes.');
    }
  }

  private setReady(warp: HomeWarp, threads: number, instruction: Instruction, time: number): void {
    for (const register of instruction.writes) {
      const readyAt = this.readyAt(warp, register);
      for (let rest = threads; rest !== 0; rest &= rest - 1) readyAt[lowestBit(rest)] = time;
    }
  }

  private readyAt(warp: HomeWarp, register: number): Int32Array {
    const { readyAt } = this.timeline(warp);
    if (!readyAt.has(register)) readyAt.set(register, new Int32Array(HOME_WARP_SIZE));
    return readyAt.get(register)!;
  }

  private timeline(warp: HomeWarp): Timeline {
    if (!this.timelines.has(warp)) {
      this.timelines.set(warp, { readyAt: new Map(), issuedAt: new Int32Array(HOME_WARP_SIZE) });
    }
    return this.timelines.get(warp)!;
  }
}
