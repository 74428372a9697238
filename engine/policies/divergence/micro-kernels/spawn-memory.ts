import { lowestBit } from '../../../bits';
import type { BlockNeeds } from '../../../core/occupancy';
import type { Effect } from '../../../core/rewriter';
import type { HomeWarp } from '../../../core/threads';
import { HOME_WARP_SIZE } from '../../../execute/executor';
import type { Machine } from '../../../machines/schema';
import { warpsThatFit } from '../../parts/warp-dispatch';
import { WORD_BYTES, type SpawnAccesses } from './cut-kernel';
import type { Formation } from './formation';

/** Below the kernel's buffers. */
const OFF_CHIP_BASE = 0x80000000;
const OFF_CHIP_ALIGNMENT = 256;

/** The spawn memory of each SM in one launch: the records, and then the formation area. */
export interface SpawnLayout extends ReturnType<typeof warpsThatFit> {
  microKernels: number;
  recordBytes: number;
  bytes: number;
  onChip: boolean;
}

export function layOutSpawnMemory(
  { microKernels, recordBytes }: Pick<SpawnLayout, 'microKernels' | 'recordBytes'>,
  needs: BlockNeeds,
  machine: Machine,
  overflow: 'off-chip' | 'fewer-warps',
): SpawnLayout {
  const bytesFor = (warps: number) => {
    if (microKernels === 0) return 0;
    const pointerSlots = 2 * (warps + microKernels - 1) * HOME_WARP_SIZE;
    return warps * HOME_WARP_SIZE * recordBytes + pointerSlots * WORD_BYTES;
  };
  const fits = (warps: number) => bytesFor(warps) <= machine.sm.sharedBytes;
  let { warps, limitedBy } = warpsThatFit(needs, machine);
  if (overflow === 'fewer-warps' && !fits(warps) && fits(1)) {
    while (!fits(warps)) warps--;
    limitedBy = ['shared-memory'];
  }
  return {
    microKernels,
    recordBytes,
    warps,
    limitedBy,
    bytes: bytesFor(warps),
    onChip: fits(warps),
  };
}

/** A logical thread. It keeps one record through all the micro-kernels that it runs. */
export interface Thread {
  readonly home: Home;
  readonly bit: number;
  readonly record: number;
  /** Where its last spawn put the pointer to that record. */
  slot: number;
}

/** The threads that were launched together, and whose values stay together in the executor. */
export class Home {
  /** By lane. */
  readonly threads: Thread[] = [];
  /** Those that have spawned, and whose parents have yet to exit. */
  spawning = 0;
  /** Scratch space for gathering a warp. */
  gathered = 0;

  constructor(
    readonly warp: HomeWarp,
    readonly sm: number,
    readonly formation: Formation<Thread>,
  ) {}
}

/** Gives the addresses of the instructions that the pass added, on all SMs. */
export class SpawnMemory implements SpawnAccesses {
  /** By the executor's handle. */
  readonly homes = new Map<number, Home>();
  /** That of the launch that is running. */
  layout!: SpawnLayout;

  constructor(private readonly bankConflicts: boolean) {}

  get onChip(): boolean {
    return this.layout.onChip;
  }

  record(offset: number): Effect {
    return this.access(({ record }) => record * this.layout.recordBytes + offset);
  }

  spawn(microKernel: number): Effect {
    return this.access((thread) => {
      thread.home.spawning |= thread.bit;
      thread.slot = thread.home.formation.spawn(microKernel, thread);
      return this.slotOffset(thread);
    });
  }

  readonly pointer = this.access((thread) => this.slotOffset(thread));

  private slotOffset({ slot }: Thread): number {
    const { warps, recordBytes } = this.layout;
    return warps * HOME_WARP_SIZE * recordBytes + slot * WORD_BYTES;
  }

  private access(offsetOf: (thread: Thread) => number): Effect {
    return (handle, mask, addresses) => {
      const { threads, sm } = this.homes.get(handle)!;
      const { onChip, bytes } = this.layout;
      const stride = Math.ceil(bytes / OFF_CHIP_ALIGNMENT) * OFF_CHIP_ALIGNMENT;
      const base = onChip ? 0 : OFF_CHIP_BASE + sm * stride;
      // One word for all is a broadcast, which never conflicts.
      const spread = onChip && !this.bankConflicts ? 0 : 1;
      for (let rest = mask; rest !== 0; rest &= rest - 1) {
        const lane = lowestBit(rest);
        addresses[lane] = base + spread * offsetOf(threads[lane]);
      }
      return mask;
    };
  }
}
