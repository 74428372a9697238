import { countBits } from '../bits';
import { NEVER, type Timer } from '../clock';
import { NO_PC } from '../compiler/program';
import type { Control } from './hooks';
import type { IssueSlot } from './issue-slot';
import type { Sm } from './sm';
import type { HomeWarp, Masks } from './threads';

/** What a context is doing. Those up to PAUSED will issue again without anyone's help. */
export const READY = 0;
export const FETCHING = 1;
export const AWAITING_RESULT = 2;
export const AWAITING_MEMORY = 3;
export const GATED = 4;
export const PAUSED = 5;
export const AT_BARRIER = 6;
export const HELD = 7;
export const STOPPED = 8;
export const STATES = 9;

export const NOT_LISTED = -1;

/**
 * What is scheduled: threads at one PC, with an instruction buffer. The threads come in parts, each
 * a mask of one home warp; an ordinary warp is one part. The divergence policy that made a context
 * steers it with `assign`, `start`, `hold` and `stop`.
 */
export class Context implements Timer {
  pc = 0;
  /** The policy is told when the context comes here, before anything is issued. */
  stopPc = NO_PC;
  parts = 0;
  /** These keep stale entries past `parts`. */
  readonly warps: HomeWarp[] = [];
  readonly masks: Masks = [];
  threads = 0;
  /** The lanes that an issue reserves, whether or not they have a thread. */
  width: number;
  /** The scoreboard's key for all parts, or 0 to track each thread exactly. See `keyOf`. */
  key = 0;

  // The rest belongs to the core.
  state = STOPPED;
  /** Between issue and the scheduling of the next instruction, when the policy is consulted. */
  issuing = false;
  issuedAt = 0;
  notBefore = 0;
  wakeAt = NEVER;
  /** Nothing but time stands between the context and issue. */
  cleared = false;
  /** The unit that its next instruction needs, once cleared. */
  unit = 0;
  /** Its index in the ready list or the fetch list. */
  listIndex = NOT_LISTED;
  /** The instruction buffer: `buffered` instructions from `bufferPc` on, usable at `decodedAt`. */
  bufferPc = 0;
  buffered = 0;
  decodedAt = 0;
  awaitsLine = false;

  constructor(
    readonly sm: Sm,
    readonly control: Control,
    readonly slot: IssueSlot,
    /** Round-robin goes by this. */
    readonly turn: number,
    /** Lower is older. A policy that reuses a context may change it. */
    public age: number,
    width: number,
  ) {
    this.width = width;
  }

  get running(): boolean {
    return this.state <= PAUSED;
  }

  /**
   * An instruction waits for earlier writes in its home warps whose key overlaps its own. A thread
   * mask as key follows threads through splits and merges; a coarser key gives false hazards.
   */
  keyOf(part: number): number {
    return this.key === 0 ? this.masks[part] : this.key;
  }

  /**
   * Sets the threads: those of `warps[i]` are `masks[offset + i]`. Follow it with `start`, `hold`
   * or `stop`, unless the context is the one that has just issued.
   */
  assign(warps: readonly HomeWarp[], masks: ArrayLike<number>, offset = 0): void {
    const { running } = this;
    if (running) this.toggleRunning();
    this.parts = this.threads = 0;
    for (let i = 0; i < warps.length; i++) {
      const mask = masks[offset + i];
      if (mask === 0) continue;
      this.warps[this.parts] = warps[i];
      this.masks[this.parts++] = mask;
      this.threads += countBits(mask);
    }
    if (running) this.toggleRunning();
  }

  /** Runs from `pc`, which must not be `stopPc`. Until `notBefore` it counts as regrouping. */
  start(pc: number, stopPc: number, notBefore = 0): void {
    this.pc = pc;
    this.stopPc = stopPc;
    this.notBefore = notBefore;
    if (!this.issuing) this.sm.restart(this);
  }

  /** Before `start`: takes over what another context has fetched, as the parts of a split warp do. */
  copyBuffer(from: Pick<Context, 'bufferPc' | 'buffered' | 'decodedAt'>): void {
    this.bufferPc = from.bufferPc;
    this.buffered = from.buffered;
    this.decodedAt = from.decodedAt;
  }

  /** When the instruction at `pc` can have its operands; NEVER while memory has yet to answer. */
  operandsReadyAt(): number {
    const { launch, now } = this.sm;
    let readyAt = now;
    for (let part = 0; part < this.parts; part++) {
      const { scoreboard } = this.warps[part];
      const hazard = scoreboard.lastHazard(launch.code[this.pc], this.keyOf(part), now);
      if (hazard !== undefined) readyAt = Math.max(readyAt, hazard.readyAt);
    }
    return readyAt;
  }

  /** Waits for the policy, which counts as regrouping. */
  hold(): void {
    this.sm.suspend(this, HELD);
  }

  /** Has no threads to run, and counts as nothing. It can be started again. */
  stop(): void {
    this.sm.suspend(this, STOPPED);
  }

  /**
   * A context at a barrier or a warp-sync must not be assigned, started, held or stopped. This has
   * its waiting threads step aside, with a call to the control's `left`, so that it can be.
   */
  vacate(): void {
    if (this.state === AT_BARRIER) this.sm.issuer.rendezvous.evict(this);
  }

  setState(state: number, now: number): void {
    if (state === this.state) return;
    if (state <= PAUSED !== this.running) this.toggleRunning();
    this.slot.move(this.state, state, now);
    this.state = state;
  }

  memoryAnswered(): void {
    const { sm } = this;
    for (let i = 0; i < sm.listeners.length; i++) sm.listeners[i].memoryAnswered?.(this, sm.now);
    if (this.state === AWAITING_MEMORY && this.wakeAt === NEVER) sm.reconsider(this);
  }

  /** The instruction line that it missed has come. */
  fire(): void {
    if (!this.awaitsLine) return;
    this.awaitsLine = false;
    this.sm.reconsider(this);
  }

  /** Toggling, unlike setting, gives the same result in whatever order threads change hands. */
  private toggleRunning(): void {
    for (let part = 0; part < this.parts; part++) this.warps[part].running ^= this.masks[part];
  }
}
