import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

/** The `warpbench` command, from the project's root. */
export const LAUNCHER = join('main', 'launcher', 'warpbench.cjs');

export const UNPINNABLE = 'Not measured: it needs `taskset`';

/** What goes before a command to keep it, compiler and all, on one core. Only Linux has it. */
export function findPinning(): string[] | undefined {
  const { stdout } = spawnSync('taskset', ['-cp', String(process.pid)], { encoding: 'utf8' });
  const core = /(\d+)\s*$/.exec(stdout ?? '')?.[1];
  return core === undefined ? undefined : ['taskset', '-c', core];
}
