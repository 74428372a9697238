import { Clock, Wheel } from '../clock';
import type { Program } from '../compiler/program';
import { InputError } from '../errors';
import { HOME_WARP_SIZE, type Device, type LaunchShape } from '../execute/executor';
import type { Machine } from '../machines/schema';
import { REGIONS } from '../memory/address-map';
import { SECTOR_BYTES } from '../memory/request';
import { MemorySystem } from '../memory/system';
import type { KernelSummary, Measurements } from '../study/result';
import type { Context } from './context';
import { decode, type Decoded } from './decoded';
import type { Mechanisms } from './hooks';
import { Launch } from './launch';
import { findOccupancy } from './occupancy';
import { Tally } from './tally';
import { Watchdog, type Limits } from './watchdog';

/** Each kernel's code starts on a 256-byte boundary. */
const CODE_ALIGNMENT_SECTORS = 8;

export interface GpuOptions extends Limits {
  onProgress?(cycles: number): void;
}

/** The timing model for one run: what outlives a launch, and what is measured across them. */
export class SimulatedGpu {
  readonly clock = new Clock();
  readonly sleepers = new Wheel<Context>();
  readonly tally = new Tally();
  readonly memory: MemorySystem;
  private readonly watchdog: Watchdog;
  private readonly loaded = new Map<Program, { code: Decoded[]; codeSector: number }>();
  private readonly kernels = new Map<string, KernelSummary>();
  private nextCodeSector: number = REGIONS.code;

  constructor(
    readonly machine: Machine,
    readonly mechanisms: Mechanisms,
    private readonly device: Device,
    private readonly options: GpuOptions,
  ) {
    this.memory = new MemorySystem(machine, this.clock);
    this.watchdog = new Watchdog(options);
  }

  launch(program: Program, shape: LaunchShape, registersPerThread: number): void {
    const { machine, clock } = this;
    const threadsPerBlock = shape.block[0] * shape.block[1] * shape.block[2];
    const blocks = shape.grid[0] * shape.grid[1] * shape.grid[2];
    if (blocks * Math.ceil(threadsPerBlock / HOME_WARP_SIZE) > this.options.maxInstructions) {
      throw new InputError(
        `The grid of ${program.name} has ${blocks} blocks, more warps than the limit of ` +
          `${this.options.maxInstructions} warp instructions for a run (raise it with --max-instructions).`,
      );
    }
    const sharedBytesPerBlock = program.sharedBytes + shape.dynamicSharedBytes;
    const needs = {
      kernel: program.name,
      threadsPerBlock,
      registersPerThread,
      sharedBytesPerBlock,
    };
    const { blocksPerSm, limitedBy } = findOccupancy(needs, machine);
    const warpsPerSm = machine.sm.threads / HOME_WARP_SIZE;
    const view = { smCount: machine.sm.count, warpsPerSm, clock: () => clock.now };
    const executor = this.device.launch(program, shape, view);
    const start = clock.now;
    try {
      this.memory.startKernel();
      const plan = {
        program,
        ...this.load(program),
        executor,
        blocks,
        threadsPerBlock,
        blocksPerSm,
      };
      const launch = new Launch(this, plan);
      launch.run();
      this.watchdog.launchFinished(launch);
    } finally {
      executor.finish();
    }

    const key = JSON.stringify(needs);
    const occupancy = (blocksPerSm * Math.ceil(threadsPerBlock / HOME_WARP_SIZE)) / warpsPerSm;
    const fresh = { ...needs, launches: 0, cycles: 0, blocksPerSm, limitedBy, occupancy };
    const summary = this.kernels.get(key) ?? fresh;
    summary.launches++;
    summary.cycles += clock.now - start;
    this.kernels.set(key, summary);
  }

  checkpoint(launch: Launch): void {
    this.watchdog.checkpoint(launch);
    this.options.onProgress?.(this.clock.now);
  }

  measurements(): Measurements {
    const { tally } = this;
    const { sm } = this.machine;
    const { warpInstructions, threadInstructions, reservedLaneCycles } = tally;
    const cycles = this.clock.now;
    const share = (part: number, whole: number) => (whole ? part / whole : 0);
    return {
      cycles,
      warpInstructions,
      threadInstructions,
      simdEfficiency: share(threadInstructions, reservedLaneCycles),
      laneUtilization: share(threadInstructions, cycles * sm.count * sm.schedulers * sm.simdWidth),
      achievedOccupancy: share(
        tally.residentWarpCycles * HOME_WARP_SIZE,
        cycles * sm.count * sm.threads,
      ),
      activeLanes: [...tally.activeLanes],
      issueSlots: {
        ...tally.stalls,
        useful: threadInstructions,
        divergence: reservedLaneCycles - threadInstructions,
      },
      kernels: [...this.kernels.values()],
      counters: {
        'branch.issued': tally.branches,
        'branch.divergent': tally.divergentBranches,
        ...this.memory.totals(),
      },
    };
  }

  private load(program: Program): { code: Decoded[]; codeSector: number } {
    let loaded = this.loaded.get(program);
    if (!loaded) {
      loaded = { code: decode(program, this.machine), codeSector: this.nextCodeSector };
      const sectors = (loaded.code.length * this.machine.fetch.instructionBytes) / SECTOR_BYTES;
      this.nextCodeSector += Math.ceil(sectors / CODE_ALIGNMENT_SECTORS) * CODE_ALIGNMENT_SECTORS;
      this.loaded.set(program, loaded);
    }
    return loaded;
  }
}
