import { filled } from '../../../arrays';
import { NEVER } from '../../../clock';
import { ARITHMETIC_UNITS } from '../../../core/decoded';
import type { Tally } from '../../../core/tally';
import type { ReadOnlyCache } from '../../../memory/read-only-cache';
import type { SmCaches } from '../../../memory/system';
import { CAUSES, IDLE } from './causes';
import type { ScalarInstruction } from './code';
import { DataPort } from './data-port';
import type { CoreCounters, CoreDesign } from './design';
import type { HardwareContext } from './hardware-context';
import type { Predictor } from './predictor';
import type { ScalarLaunch } from './scalar-launch';
import type { Step } from './step';
import { ThreadPool } from './thread-pool';

/** What a core keeps from one launch to the next. */
export interface CoreSite {
  /** Its `%smid`. */
  index: number;
  caches: SmCaches;
  predictor: Predictor;
}

/** What the in-order and out-of-order pipelines share. A core with nothing to do sleeps. */
export abstract class ScalarCore {
  abstract readonly contexts: readonly HardwareContext[];
  wakeAt = NEVER;
  readonly index: number;
  readonly predictor: Predictor;
  readonly instructions: ReadOnlyCache;
  readonly design: CoreDesign;
  readonly counters: CoreCounters;
  readonly tally: Tally;
  readonly pool: ThreadPool;
  protected readonly data: DataPort;
  /** What unused slots are charged to, until the next cycle that runs. */
  protected cause = IDLE;
  /** By issue port and kind of unit. */
  private readonly unitFreeAt: number[];
  private readonly unusedSlots = filled(CAUSES.length);
  private accountedTo: number;

  constructor(
    readonly launch: ScalarLaunch,
    site: CoreSite,
  ) {
    this.index = site.index;
    this.predictor = site.predictor;
    this.instructions = site.caches.instructions;
    this.design = launch.design;
    this.counters = launch.counters;
    this.tally = launch.gpu.tally;
    this.pool = new ThreadPool(this);
    this.data = new DataPort(this, site.caches);
    this.unitFreeAt = filled(launch.design.width * ARITHMETIC_UNITS.length);
    this.accountedTo = launch.gpu.clock.now;
  }

  /** Runs a cycle, asks to be woken for the next that matters, and says how many slots it used. */
  protected abstract cycle(now: number): number;

  /** A result that had to come from the caches is there at `time`. */
  abstract loaded(step: Step, time: number): void;

  wake(time: number): void {
    if (time >= this.wakeAt) return;
    this.wakeAt = time;
    if (time < this.launch.wakeAt) this.launch.wakeAt = time;
  }

  tick(now: number): void {
    const { unusedSlots } = this;
    const { width } = this.design;
    unusedSlots[this.cause] += (now - 1 - this.accountedTo) * width;
    this.accountedTo = now;
    this.wakeAt = NEVER;
    const used = this.cycle(now);
    unusedSlots[this.cause] += width - used;
  }

  account(end: number): void {
    const { unusedSlots, tally } = this;
    unusedSlots[this.cause] += (end - this.accountedTo) * this.design.width;
    CAUSES.forEach((cause, index) => (tally.stalls[cause] += unusedSlots[index]));
  }

  protected unitOpensAt(port: number, { unit }: ScalarInstruction): number {
    return this.unitFreeAt[port * ARITHMETIC_UNITS.length + unit];
  }

  /** Returns when the result is there. */
  protected takeUnit(port: number, instruction: ScalarInstruction, now: number): number {
    this.unitFreeAt[port * ARITHMETIC_UNITS.length + instruction.unit] = now + instruction.interval;
    if (port >= this.design.firstCorePorts) this.counters.secondCoreIssues++;
    return now + instruction.latency;
  }
}
