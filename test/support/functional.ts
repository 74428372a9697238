import { countBits, lowBits } from '../../engine/bits';
import { NO_PC, type Program } from '../../engine/compiler/program';
import { KernelFault } from '../../engine/errors';
import { createDevice } from '../../engine/execute/device';
import type { Device, Dim3, Executor } from '../../engine/execute/executor';
import { lanesOf } from '../../engine/execute/layout';
import {
  type ArrayOf,
  type DeviceBuffer,
  ELEMENT_ARRAYS,
  type Elements,
  type ElementType,
  type Gpu,
  type Job,
  type Launch,
  type Outputs,
} from '../../engine/study/workload';

/** Runs jobs with no timing: a block at a time, with a reconvergence stack for each warp. */

export interface FunctionalCounts {
  warpInstructions: number;
  threadInstructions: number;
}

/** Threads at one PC. They join their parent at `until`; the parent waits for all its children. */
interface Path {
  pc: number;
  mask: number;
  until: number;
  parent?: Path;
  children: number;
  /** Those of its threads that are held at a barrier or a warp-sync. */
  held: number;
  members: number;
}

interface Warp {
  handle: number;
  paths: Path[];
  /** Threads that have not exited, and can do more than exit. */
  live: number;
}

interface Barrier {
  waiting: [Warp, Path][];
  arrived: number;
  votes: number;
  expected: number;
}

/** A warp yields after this many instructions, so that one may spin on a flag that another sets. */
const TURN = 4096;

class BlockRun {
  private readonly warps: Warp[] = [];
  private readonly barriers = new Map<number, Barrier>();

  constructor(
    private readonly program: Program,
    private readonly executor: Executor,
    private readonly counts: FunctionalCounts,
  ) {}

  run(index: number, threads: number): void {
    const { executor, warps } = this;
    const block = executor.createBlock(index, 0);
    for (let first = 0; first < threads; first += 32) {
      const mask = lowBits(Math.min(32, threads - first));
      const handle = executor.createWarp(block, warps.length, warps.length);
      warps.push({
        handle,
        live: mask,
        paths: [{ pc: 0, mask, until: NO_PC, children: 0, held: 0, members: 0 }],
      });
    }
    while (warps.some(({ paths }) => paths.length > 0)) {
      const before = this.counts.warpInstructions;
      for (const warp of warps) this.takeTurn(warp);
      if (
        !this.openBarriers() &&
        this.counts.warpInstructions === before &&
        !warps.some(splitOff)
      ) {
        throw new KernelFault(`block ${index} of ${this.program.name} is deadlocked`);
      }
    }
    for (const { handle } of warps) executor.releaseWarp(handle);
    executor.releaseBlock(block);
  }

  private takeTurn(warp: Warp): void {
    const end = this.counts.warpInstructions + TURN;
    while (this.counts.warpInstructions < end) {
      const path = warp.paths.findLast(({ children, held }) => children === 0 && held === 0);
      if (path) this.advance(warp, path, end);
      else if (!this.openWarpSyncs(warp)) return;
    }
  }

  /** Runs a path until it ends, splits or waits. */
  private advance(warp: Warp, path: Path, end: number): void {
    const { executor, counts } = this;
    while (counts.warpInstructions < end && path.children === 0 && path.held === 0) {
      const { pc, mask } = path;
      const instruction = this.program.instructions[pc];
      if (mask !== 0 && instruction.onlyExits) warp.live &= ~mask;
      if (mask === 0 || pc === path.until) {
        warp.paths.splice(warp.paths.lastIndexOf(path), 1);
        if (path.parent) path.parent.children--;
        return;
      }
      counts.warpInstructions++;
      counts.threadInstructions += countBits(mask);
      const { kind } = instruction;
      if (kind === 'barrier' || kind === 'barrier-arrive' || kind === 'warp-sync') {
        this.arrive(warp, path);
        continue;
      }
      const ran = executor.execute(pc, warp.handle, mask);
      path.pc++;
      if (ran === 0) continue;
      if (kind === 'exit') {
        warp.live &= ~ran;
        for (let holder: Path | undefined = path; holder; holder = holder.parent)
          holder.mask &= ~ran;
      } else if (kind === 'branch' || kind === 'indirect-branch') this.branch(warp, path, pc, ran);
    }
  }

  private branch(warp: Warp, path: Path, pc: number, taken: number): void {
    const { kind, target, reconvergence, opcode } = this.program.instructions[pc];
    const isCall = opcode.startsWith('call');
    if (kind === 'branch' && taken === path.mask && !isCall) {
      path.pc = target;
      return;
    }
    const sides = new Map<number, number>();
    const send = (to: number, mask: number) => mask && sides.set(to, (sides.get(to) ?? 0) | mask);
    send(pc + 1, path.mask & ~taken);
    if (kind === 'branch') send(target, taken);
    else for (const lane of lanesOf(taken)) send(this.executor.laneValues[lane], 1 << lane);

    const returns = opcode.startsWith('ret');
    // A call gets a path of its own, which `ret` ends: under recursion its PC would be ambiguous.
    const until = isCall || returns || reconvergence === NO_PC ? undefined : reconvergence;
    if (returns) {
      path.pc = path.until = [...sides.keys()][0];
      return;
    }
    for (const [to, mask] of sides) {
      if (isCall && to === pc + 1) continue;
      warp.paths.push({
        pc: to,
        mask,
        until: until ?? NO_PC,
        parent: path,
        children: 0,
        held: 0,
        members: 0,
      });
      path.children++;
    }
    if (until !== undefined) path.pc = until;
    else if (!isCall) path.until = path.pc;
  }

  private arrive(warp: Warp, path: Path): void {
    const { kind } = this.program.instructions[path.pc];
    const arrival = this.executor.arrive(path.pc, warp.handle, path.mask);
    path.held = kind === 'barrier-arrive' ? 0 : arrival.threads;
    path.members = kind === 'warp-sync' ? arrival.members | arrival.threads : 0;
    if (path.held === 0) path.pc++;
    if (arrival.threads === 0) return;
    if (kind === 'warp-sync') {
      this.openWarpSyncs(warp);
      return;
    }
    const barrier = this.barriers.get(arrival.barrier) ?? {
      waiting: [],
      arrived: 0,
      votes: 0,
      expected: 0,
    };
    this.barriers.set(arrival.barrier, barrier);
    barrier.arrived += countBits(arrival.threads);
    barrier.votes += countBits(arrival.votes);
    barrier.expected = arrival.expected;
    if (path.held !== 0) barrier.waiting.push([warp, path]);
    this.openBarriers();
  }

  private openWarpSyncs(warp: Warp): boolean {
    for (const { members } of warp.paths) {
      const group = warp.paths.filter((path) => path.members & members);
      const met = group.reduce((all, { held }) => all | held, 0);
      if (members === 0 || members & warp.live & ~met) continue;
      for (const path of group) {
        this.executor.completeWarpSync(path.pc++, warp.handle, path.held, met);
        path.held = path.members = 0;
      }
      return true;
    }
    return false;
  }

  private openBarriers(): boolean {
    const live = this.warps.reduce((sum, warp) => sum + countBits(warp.live), 0);
    for (const [number, { waiting, arrived, votes, expected }] of this.barriers) {
      if (arrived < Math.min(expected || live, live)) continue;
      for (const [warp, path] of waiting) {
        this.executor.completeBarrier(path.pc++, warp.handle, path.held, votes, arrived);
        path.held = 0;
      }
      return this.barriers.delete(number);
    }
    return false;
  }
}

/** When nothing can move, threads that wait to reconverge go on without the others. */
function splitOff(warp: Warp): boolean {
  for (const path of warp.paths.toReversed()) {
    const below = warp.paths.filter(({ parent }) => parent === path);
    const busy = below.reduce((all, { mask }) => all | mask, 0);
    const mask = path.mask & ~busy;
    if (below.length === 0 || mask === 0 || path.pc === path.until) continue;
    warp.paths.push({ ...path, mask, children: 0 });
    if (path.parent) path.parent.children++;
    path.mask = busy;
    return true;
  }
  return false;
}

const bytesOf = (data: Elements) => new Uint8Array(data.buffer, data.byteOffset, data.byteLength);
const dim3 = ([x = 1, y = 1, z = 1]: readonly number[]): Dim3 => [x, y, z];

export class FunctionalGpu implements Gpu {
  readonly device: Device;
  readonly counts: FunctionalCounts = { warpInstructions: 0, threadInstructions: 0 };

  constructor(ptx: string, fileName = 'test.ptx') {
    this.device = createDevice(ptx, fileName);
  }

  upload<Data extends Elements>(name: string, data: Data): DeviceBuffer<Data> {
    const buffer = this.buffer<Data>(name, data.constructor as never, data.byteLength);
    buffer.write(data);
    return buffer;
  }

  allocate<Type extends ElementType>(name: string, type: Type, length: number) {
    const array = ELEMENT_ARRAYS[type];
    return this.buffer<ArrayOf<Type>>(name, array as never, length * array.BYTES_PER_ELEMENT);
  }

  setSymbol(name: string, data: Elements): void {
    this.device.symbol(name).set(bytesOf(data));
  }

  launch({ kernel, grid, block, args, sharedBytes = 0 }: Launch): void {
    const program = this.device.program(kernel);
    const shape = { grid: dim3(grid), block: dim3(block), args, dynamicSharedBytes: sharedBytes };
    const machine = { smCount: 1, warpsPerSm: 32, clock: () => this.counts.warpInstructions };
    const executor = this.device.launch(program, shape, machine);
    const [blocks, threads] = [shape.grid, shape.block].map(([x, y, z]) => x * y * z);
    try {
      for (let index = 0; index < blocks; index++) {
        new BlockRun(program, executor, this.counts).run(index, threads);
      }
    } finally {
      executor.finish();
    }
  }

  private buffer<Data extends Elements>(
    name: string,
    array: new (buffer: ArrayBuffer) => Data,
    bytes: number,
  ): DeviceBuffer<Data> {
    const { device } = this;
    const address = device.allocate(name, bytes);
    return {
      name,
      address,
      read: () => new array(device.view(address, bytes).slice().buffer),
      write: (data, offset = 0) =>
        device.view(address + offset * data.BYTES_PER_ELEMENT, data.byteLength).set(bytesOf(data)),
    };
  }
}

export function runFunctional(job: Job): Outputs {
  return job.run(new FunctionalGpu(job.ptx, job.fileName));
}
