import * as z from 'zod';
import type { Problem } from './contract';
import { type Sweep, sweep, text } from './study';

/** What the window asks about sweeps. Each is meant of the study that is shown. */
export const SWEEP_REQUESTS = {
  countSweep: sweep,
  /** Copies the files that its axes name into the project. */
  prepareSweep: sweep,
  /** Adds an ordinary study of the runs that have these values, by axis. */
  openPoint: z.object({ name: text, values: z.record(text, text) }),
};

export interface SweepCount {
  runs: number;
  /** Those that the project has already. */
  stored: number;
  leftOut: Problem[];
}

export interface SweepOutputs {
  countSweep: SweepCount;
  prepareSweep: Sweep;
}
