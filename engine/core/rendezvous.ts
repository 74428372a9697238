import { HOME_WARP_SIZE, type Executor } from '../execute/executor';
import { countBits } from '../bits';
import { AT_BARRIER, FETCHING, type Context } from './context';
import type { Decoded } from './decoded';
import type { Sm } from './sm';
import { isEmpty, type Block, type HomeWarp, type Masks } from './threads';

const WARP_SYNC = -1;

/** The arrivals at one numbered barrier of a block since it last opened. */
export class Barrier {
  readonly arrived: Masks;
  /** Threads, in whole warps, or 0 for all of the block. */
  expected = 0;
  votes = 0;

  constructor(warps: number) {
    this.arrived = new Array<number>(warps).fill(0);
  }
}

/** One context's stay at a barrier or a warp-sync. */
export interface Stay {
  /** Unless its threads have stepped aside. */
  context: Context | undefined;
  readonly source: Decoded;
  readonly latency: number;
  waiters: Waiter[];
  unmet: number;
}

/** The threads of one home warp in a stay. */
export interface Waiter {
  readonly stay: Stay;
  readonly warp: HomeWarp;
  readonly part: number;
  readonly threads: number;
  readonly key: number;
  /** A barrier's number, or WARP_SYNC. */
  readonly barrier: number;
  /** The threads of its home warp that it waits for, if they are present. */
  readonly members: number;
}

/**
 * Barriers and warp-syncs, for every divergence policy. Both count threads. Where a policy will not
 * run the missing threads until the waiting ones move on, as a stack will not, the waiting ones
 * step aside: they leave their context, and are admitted to the policy anew once all have met.
 */
export class Rendezvous {
  private readonly executor: Executor;

  constructor(private readonly sm: Sm) {
    this.executor = sm.launch.executor;
  }

  arriveAtBarrier(context: Context, source: Decoded, latency: number): void {
    const { sm } = this;
    const stay: Stay = { context, source, latency, waiters: [], unmet: 0 };
    const { block: firstBlock } = context.warps[0];
    let otherBlocks: Set<Block> | undefined;
    for (let part = 0; part < context.parts; part++) {
      const warp = context.warps[part];
      const { block } = warp;
      const arrival = this.executor.arrive(context.pc, warp.handle, context.masks[part]);
      const { threads } = arrival;
      if (threads === 0) continue;
      const barrier = (block.barriers[arrival.barrier] ??= new Barrier(block.warps.length));
      barrier.arrived[warp.index] |= threads;
      barrier.expected = arrival.expected;
      barrier.votes += countBits(arrival.votes & threads);
      if (source.kind === 'barrier') this.wait(stay, part, threads, arrival.barrier, -1);
      if (block !== firstBlock) (otherBlocks ??= new Set()).add(block);
      for (const listener of sm.listeners) listener.arrivedAtBarrier?.(warp, threads, sm.now);
    }
    if (stay.unmet === 0) sm.issuer.advance(context);
    else sm.suspend(context, AT_BARRIER);
    this.review(firstBlock);
    otherBlocks?.forEach((block) => this.review(block));
  }

  arriveAtWarpSync(context: Context, source: Decoded, latency: number): void {
    const { executor, sm } = this;
    const { pc, parts, warps, masks } = context;
    let stay: Stay | undefined;
    for (let part = 0; part < parts; part++) {
      const warp = warps[part];
      const { threads, members } = executor.arrive(pc, warp.handle, masks[part]);
      if (threads === 0) continue;
      if ((members & warp.present & ~threads) === 0) {
        executor.completeWarpSync(pc, warp.handle, threads, threads);
        continue;
      }
      stay ??= { context, source, latency, waiters: [], unmet: 0 };
      this.wait(stay, part, threads, WARP_SYNC, members);
    }
    if (stay === undefined) sm.issuer.advance(context);
    else {
      sm.suspend(context, AT_BARRIER);
      for (const { warp } of stay.waiters) this.review(warp.block);
    }
  }

  /** Lets go whoever can go, and moves aside whoever is in the way. */
  review(block: Block): void {
    for (let id = 0; id < block.barriers.length; id++) {
      const barrier = block.barriers[id];
      if (barrier !== undefined && isComplete(barrier, block)) this.open(block, id, barrier);
    }
    const { waiters } = block;
    for (let i = 0; i < waiters.length; i++) {
      if (waiters[i].barrier === WARP_SYNC && this.meet(block, waiters[i])) i = -1;
    }
    if (waiters.length === 0 || !hasHeldThreads(block)) return;
    const stuck = waiters.find((waiter) => waiter.stay.context && isInTheWay(waiter));
    if (stuck === undefined) return;
    this.stepAside(stuck.stay);
    this.review(block);
  }

  /** Frees a context that is waiting here, for a control that needs it for other threads. */
  evict(context: Context): void {
    for (let part = 0; part < context.parts; part++) {
      const waiter = context.warps[part].block.waiters.find(({ stay }) => stay.context === context);
      if (waiter) return this.stepAside(waiter.stay);
    }
  }

  reviewLater(block: Block): void {
    if (block.waiters.length === 0) return;
    this.sm.launch.clock.at(this.sm.now + 1, { fire: () => this.review(block) });
  }

  private wait(stay: Stay, part: number, threads: number, barrier: number, members: number): void {
    const warp = stay.context!.warps[part];
    const waiter = { stay, warp, part, threads, key: stay.context!.keyOf(part), barrier, members };
    warp.waiting |= threads;
    warp.block.waiters.push(waiter);
    // A literal has no spare capacity to allocate.
    if (stay.unmet === 0) stay.waiters = [waiter];
    else stay.waiters.push(waiter);
    stay.unmet++;
  }

  private open(block: Block, id: number, barrier: Barrier): void {
    const { sm } = this;
    const met = block.waiters.filter((waiter) => waiter.barrier === id);
    const arrived = barrier.arrived.reduce((sum, threads) => sum + countBits(threads), 0);
    for (const { stay, warp, threads } of met) {
      const { pc } = stay.source.instruction;
      this.executor.completeBarrier(pc, warp.handle, threads, barrier.votes, arrived);
    }
    barrier.arrived.fill(0);
    barrier.votes = 0;
    for (const listener of sm.listeners) listener.barrierReleased?.(block, sm.now);
    this.release(block, met);
  }

  /** Completes a warp-sync if all its members are there, and all of theirs. */
  private meet(block: Block, first: Waiter): boolean {
    const { warp } = first;
    const met = [first];
    let arrived = first.threads;
    let members = first.members;
    for (let i = 0; i < block.waiters.length; i++) {
      const other = block.waiters[i];
      if (other.warp !== warp || other.barrier !== WARP_SYNC) continue;
      if ((other.threads & members & ~arrived) === 0) continue;
      met.push(other);
      arrived |= other.threads;
      members |= other.members;
      i = -1;
    }
    if ((members & warp.present & ~arrived) !== 0) return false;
    for (const { stay, threads } of met) {
      this.executor.completeWarpSync(stay.source.instruction.pc, warp.handle, threads, arrived);
    }
    this.release(block, met);
    return true;
  }

  private release(block: Block, met: readonly Waiter[]): void {
    const { now } = this.sm;
    const free: Stay[] = [];
    let kept = 0;
    for (const waiter of met) {
      const { stay, warp, threads, key } = waiter;
      warp.waiting &= ~threads;
      // The result is computed from what the last to arrive brought.
      if (stay.source.writes.length !== 0) {
        warp.scoreboard.add(stay.source, stay.context ? key : -1, now + stay.latency);
      }
      if (--stay.unmet === 0) free.push(stay);
    }
    for (const waiter of block.waiters) {
      if ((waiter.warp.waiting & waiter.threads) !== 0) block.waiters[kept++] = waiter;
    }
    block.waiters.length = kept;
    // Where strays meet the rest, all are admitted anew, so that they run together again.
    if (block.hasStrays && free.length > 1) {
      for (const stay of free) if (stay.context && isWhole(stay)) this.stepAside(stay);
    }
    if (free.some((stay) => !stay.context)) this.readmit(free.filter((stay) => !stay.context));
    for (const { context } of free) if (context) this.resume(context);
  }

  private resume(context: Context): void {
    this.reenter(context);
    this.sm.issuer.advance(context);
    this.sm.proceed(context, this.sm.now);
  }

  /** Puts a waiting context back as it was just after issue. */
  private reenter(context: Context): void {
    context.setState(FETCHING, this.sm.now);
    context.issuing = true;
  }

  private stepAside(stay: Stay): void {
    const context = stay.context!;
    const masks = context.masks.slice(0, context.parts).fill(0);
    for (const { warp, part, threads } of stay.waiters) {
      masks[part] = threads;
      // The threads' next context may have another key.
      warp.scoreboard.widen(-1);
      warp.block.hasStrays = true;
    }
    stay.context = undefined;
    this.reenter(context);
    context.pc++;
    context.control.left(context, masks);
    this.sm.proceed(context, this.sm.now);
  }

  private readmit(stays: readonly Stay[]): void {
    const groups: { block: Block; pc: number; masks: Masks }[] = [];
    for (const { stay, warp, threads } of stays.flatMap((stay) => stay.waiters)) {
      const { block } = warp;
      const pc = stay.source.instruction.pc + 1;
      let group = groups.find((other) => other.block === block && other.pc === pc);
      if (!group) groups.push((group = { block, pc, masks: block.warps.map(() => 0) }));
      group.masks[warp.index] |= threads;
    }
    for (const { block, pc, masks } of groups) {
      if (block.warps.every((warp) => (warp.present & ~masks[warp.index]) === 0)) {
        block.hasStrays = false;
      }
      this.sm.divergence.admit(block, masks, pc);
    }
  }
}

function isComplete({ arrived, expected }: Barrier, block: Block): boolean {
  let wholeWarps = 0;
  let everyone = true;
  for (const warp of block.warps) {
    if ((warp.present & ~arrived[warp.index]) !== 0) everyone = false;
    else if (arrived[warp.index] !== 0) wholeWarps++;
    if (!everyone && expected === 0) return false;
  }
  return everyone ? !isEmpty(arrived) : wholeWarps * HOME_WARP_SIZE >= expected;
}

function hasHeldThreads({ warps }: Block): boolean {
  for (let i = 0; i < warps.length; i++) {
    if ((warps[i].present & ~(warps[i].waiting | warps[i].running)) !== 0) return true;
  }
  return false;
}

/** Whether threads that the waiter needs are held, with nothing running that could free them. */
function isInTheWay({ warp, members, barrier }: Waiter): boolean {
  if (warp.running !== 0) return false;
  if ((members & warp.present & ~warp.waiting) !== 0) return true;
  const { warps } = warp.block;
  if (warps.some((other) => other.running !== 0)) return false;
  return barrier !== WARP_SYNC && warps.some((other) => (other.present & ~other.waiting) !== 0);
}

/** Whether all of the context's threads waited, so that none is left behind if these step aside. */
function isWhole({ context, waiters }: Stay): boolean {
  return waiters.reduce((sum, { threads }) => sum + countBits(threads), 0) === context!.threads;
}
