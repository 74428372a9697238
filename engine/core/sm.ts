import { NEVER } from '../clock';
import type { Program } from '../compiler/program';
import { HOME_WARP_SIZE } from '../execute/executor';
import type { Machine } from '../machines/schema';
import { AWAITING_MEMORY, AWAITING_RESULT, Context, FETCHING, GATED } from './context';
import { NOT_LISTED, PAUSED, READY } from './context';
import { LOAD_STORE, type Decoded } from './decoded';
import { FetchStage } from './fetch';
import type { Control, Divergence, Gate, IssueStage, Listener } from './hooks';
import { IssueSlot } from './issue-slot';
import { Issuer } from './issuer';
import type { Launch } from './launch';
import { Residents } from './residents';
import type { PendingWrite } from './scoreboard';

export interface ContextShape {
  /** Decides the scheduler, by its remainder, and the place in round-robin order. Keep it small. */
  turn: number;
  age: number;
  /** The lanes that an issue reserves. */
  width?: number;
}

/** One SM during one launch. It moves contexts from fetch through their waits to issue. */
export class Sm {
  readonly machine: Machine;
  readonly program: Program;
  readonly listeners: Listener[] = [];
  readonly slots: readonly IssueSlot[];
  readonly issuer: Issuer;
  readonly residents: Residents;
  readonly divergence: Divergence;
  private readonly code: readonly Decoded[];
  private readonly gates: Gate[] = [];
  private readonly fetch: FetchStage;
  private readonly issueStage: IssueStage | undefined;
  private firstSlot = 0;

  constructor(
    readonly index: number,
    readonly launch: Launch,
  ) {
    const { machine, mechanisms, memory } = launch.gpu;
    this.machine = machine;
    this.program = launch.program;
    this.code = launch.code;
    this.residents = new Residents(this);
    this.issuer = new Issuer(this);
    this.slots = Array.from({ length: machine.sm.schedulers }, (_, slot) => {
      return new IssueSlot(slot, mechanisms.scheduler(this, slot), this.now + 1);
    });
    const cache = memory.caches[index].instructions;
    this.fetch = new FetchStage(machine, cache, launch.codeSector, mechanisms.fetch?.(this));
    this.divergence = mechanisms.divergence(this);
    this.issueStage = mechanisms.issue?.(this);
    this.residents.residency = mechanisms.residency?.(this);
    mechanisms.attach?.(this);
  }

  get now(): number {
    return this.launch.clock.now;
  }

  /** A new context is stopped, and has no threads. */
  createContext(control: Control, { turn, age, width = HOME_WARP_SIZE }: ContextShape): Context {
    return new Context(this, control, this.slots[turn % this.slots.length], turn, age, width);
  }

  listen(listener: Listener): void {
    this.listeners.push(listener);
  }

  addGate(gate: Gate): void {
    this.gates.push(gate);
  }

  /** Issues and fetches. Returns the next cycle in which it is known to have work. */
  tick(now: number): number {
    const { slots, issuer, fetch } = this;
    // Schedulers take turns at going first, since they compete for units.
    let next = (this.firstSlot = this.firstSlot + 1 === slots.length ? 0 : this.firstSlot + 1);
    for (let i = 0; i < slots.length; i++) {
      const slot = slots[next];
      if (++next === slots.length) next = 0;
      if (slot.wantedUnits === 0 || slot.freeAt > now) continue;
      if ((slot.ready.units = issuer.openUnits(slot.wantedUnits, now)) === 0) continue;
      if (this.issueStage !== undefined) {
        this.issueStage.issue(slot, now);
        continue;
      }
      const picked = slot.scheduler.pick(slot.ready, now);
      issuer.issue(picked.control.select?.(picked, slot.ready) ?? picked, now);
    }
    if (fetch.hungry.count !== 0) fetch.tick(now);
    return fetch.hungry.count !== 0 ? now + 1 : this.nextIssueAt(now);
  }

  /** Looks again at what a context waits for. Does nothing to one that is not running. */
  reconsider(context: Context): void {
    if (!context.running || context.issuing) return;
    this.unlist(context);
    this.settle(context, this.now + 1);
  }

  restart(context: Context): void {
    this.unlist(context);
    context.awaitsLine = false;
    if (context.bufferPc !== context.pc) this.flush(context);
    this.settle(context, this.now + 1);
  }

  suspend(context: Context, state: number): void {
    context.setState(state, this.now);
    this.unlist(context);
    context.issuing = context.awaitsLine = false;
  }

  /** Takes a ready context off its list, to issue it. */
  claim(context: Context, now: number): void {
    context.slot.catchUp(now);
    context.slot.removeReady(context);
    context.issuing = true;
  }

  /** After issue, unless the context was suspended meanwhile. */
  proceed(context: Context, now: number): void {
    if (!context.issuing) return;
    context.issuing = false;
    this.settle(context, now + 1);
  }

  wake(context: Context, now: number): void {
    context.wakeAt = NEVER;
    if (context.cleared) this.makeReady(context, now);
    else {
      if (context.bufferPc !== context.pc) this.flush(context);
      this.settle(context, now);
    }
  }

  private flush(context: Context): void {
    context.buffered = 0;
    context.bufferPc = context.pc;
  }

  /** Finds what a context must wait for before it issues, at `earliest` or later. */
  private settle(context: Context, earliest: number): void {
    const { now } = this;
    context.cleared = false;
    if (context.notBefore > now) this.sleep(context, PAUSED, context.notBefore);
    else if (context.buffered === 0) {
      context.setState(FETCHING, now);
      if (!context.awaitsLine) this.fetch.hungry.add(context);
      this.launch.needsTick(this, now);
    } else if (context.bufferPc !== context.pc) {
      // The wrong path is noticed only when its first instruction would have issued.
      this.sleep(context, FETCHING, Math.max(earliest, context.decodedAt));
    } else this.awaitOperands(context, earliest, now);
  }

  private awaitOperands(context: Context, earliest: number, now: number): void {
    const next = this.code[context.pc];
    let hazard: PendingWrite | undefined;
    let readyAt = Math.max(earliest, context.decodedAt);
    for (let part = 0; part < context.parts; part++) {
      const write = context.warps[part].scoreboard.lastHazard(next, context.keyOf(part), now);
      if (write !== undefined && write.readyAt > readyAt) readyAt = (hazard = write).readyAt;
    }
    if (readyAt === NEVER) {
      context.setState(AWAITING_MEMORY, now);
      hazard!.addSleeper(context);
      for (let i = 0; i < this.listeners.length; i++)
        this.listeners[i].stalledOnMemory?.(context, now);
      return;
    }
    context.unit = next.unit;
    context.cleared = true;
    if (hazard !== undefined) {
      const state = hazard.source.unit === LOAD_STORE ? AWAITING_MEMORY : AWAITING_RESULT;
      this.sleep(context, state, readyAt);
    } else if (readyAt <= Math.max(now, context.slot.freeAt)) this.makeReady(context, now);
    else this.sleep(context, FETCHING, readyAt);
  }

  private sleep(context: Context, state: number, until: number): void {
    const { now } = this;
    context.setState(state, now);
    context.wakeAt = until;
    this.launch.sleepers.add(now, until, context);
  }

  private makeReady(context: Context, now: number): void {
    for (let i = 0; i < this.gates.length; i++) {
      if (this.gates[i].allows(context, this.code[context.pc].instruction, now)) continue;
      context.setState(GATED, now);
      return;
    }
    context.setState(READY, now);
    context.slot.addReady(context);
    this.launch.needsTick(this, now);
  }

  private unlist(context: Context): void {
    context.wakeAt = NEVER;
    if (context.listIndex === NOT_LISTED) return;
    context.slot.catchUp(this.now);
    if (context.cleared) context.slot.removeReady(context);
    else this.fetch.hungry.remove(context);
  }

  private nextIssueAt(now: number): number {
    const { slots, issuer } = this;
    let next = NEVER;
    for (let i = 0; i < slots.length; i++) {
      const { wantedUnits, freeAt } = slots[i];
      if (wantedUnits === 0) continue;
      next = Math.min(next, Math.max(issuer.opensAt(wantedUnits), freeAt, now + 1));
    }
    return next;
  }
}
