import { availableParallelism } from 'node:os';
import { startChildWorker } from '../runs/child-worker';
import { simulatorPool } from '../runs/process-simulator';
import type { Simulator } from '../runs/simulator';

/** A command's worker processes for so many runs. `jobs` is its `--jobs`. */
export function workersFor(runs: number, jobs = availableParallelism()): Simulator[] {
  return simulatorPool(Math.min(runs, jobs), startChildWorker);
}
