import { InputError } from '../../engine/errors';
import { noMeasurements, type RunResult } from '../../engine/study/result';
import type { ActiveRun, Progress, ShownRun } from '../../preload/contract';
import type { FileStore } from '../files';
import type { Project } from '../project/project';
import { ENGINE_VERSION } from '../version';
import type { Plan, PlannedRun, Resolution } from './plan';
import { RunQueue } from './queue';
import type { Outcome, Simulator } from './simulator';
import { contentOf } from './workloads';

export interface RunOptions {
  files: FileStore;
  /** Stores each run as it finishes, and supplies those that it has. */
  project?: Project;
  /** Runs even what the project has. */
  again?: boolean;
  /** Supplies the simulators for so many runs. */
  simulators(runs: number): readonly Simulator[];
  /** Bad input found while running either ends the study with InputError, or fails one run. */
  onBadInput: 'throw' | 'fail-run';
  signal?: AbortSignal;
  onProgress(progress: Progress): void;
  onRun?(run: ShownRun): void;
}

/** One simulation, and the cells that it answers: two ways of writing a design share one. */
interface Simulation {
  resolution: Resolution;
  cells: PlannedRun[];
}

/** A stored result may have been made under other names. */
export function labelled(result: RunResult, { workload, design }: PlannedRun): RunResult {
  return { ...result, workload: workload.name, design };
}

function resultOf(outcome: Outcome, { machineId }: Resolution): RunResult {
  if (outcome.kind === 'result') return outcome.result;
  const names = { workload: '', design: '', machine: machineId };
  const failure = { status: 'failed', reason: outcome.reason, outputHash: '' } as const;
  return { ...names, ...failure, ...noMeasurements(), hostSeconds: 0 };
}

/** Runs what is missing. Returns the runs in the plan's order; when cancelled, those finished. */
export async function runStudy(plan: Plan, options: RunOptions): Promise<ShownRun[]> {
  if (plan.problems.length) throw new InputError(plan.problems[0].message);
  const { project, signal } = options;
  const { machine, size, limits } = plan.definition;
  const finished = new Map<PlannedRun, ShownRun>();
  const simulations = new Map<string, Simulation>();
  const queue = new RunQueue<Simulation>();

  project?.adoptRuns(plan);
  for (const cell of plan.runs) {
    const { resolution } = cell;
    if (!resolution) continue;
    const stored = project?.findRun(cell);
    if (stored) queue.observe(resolution.workloadKey, stored.result.hostSeconds);
    if (stored?.current && !options.again) finished.set(cell, stored);
    else if (!simulations.get(resolution.cacheKey)?.cells.push(cell)) {
      const simulation = { resolution, cells: [cell] };
      simulations.set(resolution.cacheKey, simulation);
      queue.add(resolution.workloadKey, simulation);
    }
  }

  const active = new Set<ActiveRun>();
  const reused = finished.size;
  const report = () =>
    options.onProgress({
      done: finished.size - reused,
      total: plan.runs.length - reused,
      active: [...active],
    });

  function record({ resolution, cells }: Simulation, outcome: Outcome): void {
    const current = outcome.kind === 'result';
    const result = resultOf(outcome, resolution);
    project?.storeRun(cells, resolution, labelled(result, cells[0]), { reusable: current });
    for (const cell of cells) {
      const run = { result: labelled(result, cell), engineVersion: ENGINE_VERSION, current };
      finished.set(cell, run);
      options.onRun?.(run);
    }
  }

  let stopped = signal?.aborted ?? false;
  async function work(simulator: Simulator): Promise<void> {
    let held: string | undefined;
    for (let next; !stopped && (next = queue.take(held));) {
      const [{ workload, design }] = next.cells;
      const { workloadKey } = next.resolution;
      const content = held === workloadKey ? undefined : contentOf(workload, size, options.files);
      const running = { workload: workload.name, design, cycles: 0 };
      active.add(running);
      report();
      const task = { content, workload: workload.name, design, machine, limits };
      const outcome = await simulator.run(task, (cycles) => {
        running.cycles = cycles;
        report();
      });
      if (stopped) return;
      if (outcome.kind === 'refused' && options.onBadInput === 'throw')
        throw new InputError(`${workload.name}: ${outcome.reason}`);
      held = outcome.kind === 'result' ? workloadKey : undefined;
      if (outcome.kind === 'result') queue.observe(workloadKey, outcome.result.hostSeconds);
      active.delete(running);
      record(next, outcome);
      report();
    }
  }

  const simulators = options.simulators(simulations.size);
  const stop = () => {
    stopped = true;
    for (const simulator of simulators) simulator.stop();
  };
  signal?.addEventListener('abort', stop);
  try {
    await Promise.all(simulators.map(work));
  } finally {
    // Workers hold a workload's inputs, which is too much memory to keep while idle.
    stop();
    signal?.removeEventListener('abort', stop);
  }
  return plan.runs.flatMap((cell) => finished.get(cell) ?? []);
}
