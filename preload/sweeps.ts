import * as z from 'zod';
import type { Problem } from './contract';
import { fileHash, type PluginEntry, type Sweep, sweep, text } from './study';

/** What the window asks about sweeps and plugins. Each is meant of the study that is shown. */
export const SWEEP_REQUESTS = {
  countSweep: sweep,
  /** Copies the files that its axes name into the project. */
  prepareSweep: sweep,
  /** Adds an ordinary study of the runs that have these values, by axis. */
  openPoint: z.object({ name: text, values: z.record(text, text) }),

  /** Runs the file, for which choosing it is the consent. */
  loadPlugin: z.object({ path: text }),
  pluginStates: z.object({}),
  pluginSource: z.object({ source: fileHash }),
  allowPlugin: z.object({ source: fileHash, allowed: z.boolean() }),
};

export interface SweepCount {
  runs: number;
  /** Those that the project has already. */
  stored: number;
  leftOut: Problem[];
}

export interface PluginState {
  source: string;
  allowed: boolean;
  /** The file that it came from now holds something else. */
  changed: boolean;
}

export interface SweepOutputs {
  countSweep: SweepCount;
  prepareSweep: Sweep;
  /** The study's plugins, with the file in place of any earlier version of it. */
  loadPlugin: PluginEntry[];
  pluginStates: PluginState[];
  pluginSource: string;
}
