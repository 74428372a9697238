import { filled } from '../arrays';
import { NEVER, sooner, Wheel, type Clock } from '../clock';
import type { Program } from '../compiler/program';
import { KernelFault } from '../errors';
import { HOME_WARP_SIZE, type Executor } from '../execute/executor';
import type { Context } from './context';
import { countRegisters, type Decoded } from './decoded';
import { explainDeadlock } from './diagnosis';
import type { SimulatedGpu } from './gpu';
import type { BlockNeeds } from './occupancy';
import { ResultTable } from './scoreboard';
import { Sm } from './sm';

/** Limits are checked, and progress is reported, this often. */
const CHECKPOINT_CYCLES = 1 << 14;

export interface LaunchPlan {
  program: Program;
  /** By PC, where a pass has changed the program: the PC before it, or NO_PC. */
  origins: readonly number[] | undefined;
  code: readonly Decoded[];
  /** Where its instructions lie in memory. */
  codeSector: number;
  executor: Executor;
  blocks: number;
  needs: BlockNeeds;
  threadsPerBlock: number;
  blocksPerSm: number;
}

/** One kernel launch: hands blocks to the SMs, and runs cycles until all have finished. */
export class Launch implements LaunchPlan {
  readonly program: Program;
  readonly origins: readonly number[] | undefined;
  readonly code: readonly Decoded[];
  readonly codeSector: number;
  readonly executor: Executor;
  readonly blocks: number;
  readonly needs: BlockNeeds;
  readonly threadsPerBlock: number;
  readonly blocksPerSm: number;
  readonly warpsPerBlock: number;
  readonly warpsPerSm: number;
  readonly results: ResultTable;
  readonly clock: Clock;
  readonly sleepers = new Wheel<Context>();
  readonly sms: readonly Sm[];
  private nextBlock = 0;
  private finishedBlocks = 0;
  private lastSm = -1;
  private mayDispatch = true;
  /** By SM, and the least of them. An SM with nothing to do is not ticked. */
  private readonly tickAt: number[];
  private nextTickAt = NEVER;

  constructor(
    readonly gpu: SimulatedGpu,
    plan: LaunchPlan,
  ) {
    this.program = plan.program;
    this.origins = plan.origins;
    this.code = plan.code;
    this.codeSector = plan.codeSector;
    this.executor = plan.executor;
    this.blocks = plan.blocks;
    this.needs = plan.needs;
    this.threadsPerBlock = plan.threadsPerBlock;
    this.blocksPerSm = plan.blocksPerSm;
    this.warpsPerBlock = Math.ceil(plan.threadsPerBlock / HOME_WARP_SIZE);
    this.warpsPerSm = plan.blocksPerSm * this.warpsPerBlock;
    this.results = new ResultTable(
      gpu.machine.sm.count * this.warpsPerSm,
      countRegisters(plan.code),
    );
    this.clock = gpu.clock;
    this.tickAt = filled(gpu.machine.sm.count, NEVER);
    this.sms = Array.from(this.tickAt, (_, index) => new Sm(index, this));
  }

  /** The blocks of the grid that no SM has been given yet. */
  get blocksWaiting(): number {
    return this.blocks - this.nextBlock;
  }

  needsTick(sm: Sm, time: number): void {
    if (time >= this.tickAt[sm.index]) return;
    this.tickAt[sm.index] = time;
    if (time < this.nextTickAt) this.nextTickAt = time;
  }

  blockFinished(): void {
    this.finishedBlocks++;
    this.offerBlocks();
  }

  /** Asks the SMs again whether they have room. */
  offerBlocks(): void {
    this.mayDispatch = this.nextBlock < this.blocks;
  }

  run(): void {
    while (this.finishedBlocks < this.blocks) {
      this.runUntil((this.clock.now | (CHECKPOINT_CYCLES - 1)) + 1);
      if (this.finishedBlocks < this.blocks) this.checkpoint();
    }
    this.account();
  }

  private runUntil(end: number): void {
    const { clock, sleepers } = this;
    while (clock.now < end && this.finishedBlocks < this.blocks) {
      if (this.nextTickAt > clock.now + 1 && !this.mayDispatch) {
        const busyAt = clock.nextBusy(sooner(end, this.nextTickAt));
        clock.now = sleepers.nextAfter(clock.now, busyAt) - 1;
      }
      const now = clock.advance();
      while (sleepers.hasDue(now)) {
        const context = sleepers.take(now);
        if (context.wakeAt === now) context.sm.wake(context, now);
      }
      if (this.mayDispatch) this.dispatch(now);
      if (this.nextTickAt <= now) this.tickSms(now);
    }
  }

  private tickSms(now: number): void {
    const { sms, tickAt } = this;
    let next = (this.nextTickAt = NEVER);
    for (let index = 0; index < sms.length; index++) {
      if (tickAt[index] <= now) tickAt[index] = sms[index].tick(now);
      if (tickAt[index] < next) next = tickAt[index];
    }
    if (next < this.nextTickAt) this.nextTickAt = next;
  }

  /** Each SM with room gets one block a cycle, in round-robin order. */
  private dispatch(now: number): void {
    const { sms, lastSm } = this;
    this.mayDispatch = false;
    for (let i = 1; i <= sms.length && this.nextBlock < this.blocks; i++) {
      const { residents, index } = sms[(lastSm + i) % sms.length];
      if (!residents.hasRoom) continue;
      residents.start(this.nextBlock++, now);
      this.lastSm = index;
      this.mayDispatch = true;
    }
  }

  private checkpoint(): void {
    const stuck = this.nextTickAt === NEVER && this.sleepers.size === 0 && this.clock.idle;
    if (stuck && !this.mayDispatch) throw new KernelFault(explainDeadlock(this));
    this.gpu.checkpoint(this);
  }

  private account(): void {
    const { tally, machine } = this.gpu;
    const slots = this.sms.flatMap((sm) => sm.slots);
    // The lanes of the last issue may be reserved for longer than its block stays.
    const end = Math.max(this.clock.now + 1, ...slots.map((slot) => slot.freeAt));
    while (this.clock.now + 1 < end) this.clock.advance();
    for (const slot of slots) {
      slot.catchUp(end);
      slot.stalls.addTo(tally.stalls, machine.sm.simdWidth);
      tally.reservedLaneCycles += slot.issueCycles * machine.sm.simdWidth;
    }
  }
}
