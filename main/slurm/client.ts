import { execFile } from 'node:child_process';
import { InputError } from '../../engine/errors';

/** Slurm's own commands, run without a shell. None needs the accounting database. */

/** Slurm could not be asked, which says nothing of the jobs. */
export class SlurmError extends InputError {}

function slurm(command: string, args: readonly string[]): Promise<string> {
  // A user's defaults for these two would hide tasks, which would then be taken for lost.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(SQUEUE|SCANCEL)_/.test(name),
  );
  const options = { env: Object.fromEntries(inherited), maxBuffer: 2 ** 28 };
  return new Promise((resolve, reject) => {
    execFile(command, args, options, (error, stdout, stderr) => {
      if (!error) return resolve(stdout);
      const message =
        error.code === 'ENOENT'
          ? `Slurm's ${command} is not on the PATH. Give this command on a node that can submit jobs.`
          : stderr.trim() || `${command} failed: ${error.message}`;
      reject(new SlurmError(message));
    });
  });
}

/** The most tasks in one array, from what `scontrol show config` prints. */
export function arrayLimitIn(config: string): number {
  const size = /^MaxArraySize\s*=\s*(\d+)/m.exec(config);
  if (!size) throw new SlurmError('"scontrol show config" does not give MaxArraySize.');
  const tasks = /^SchedulerParameters\s*=.*\bmax_array_tasks=(\d+)/m.exec(config);
  const limit = Math.min(Number(size[1]), Number(tasks?.[1] ?? Infinity));
  if (!limit) throw new SlurmError('This cluster allows no job arrays: its MaxArraySize is 0.');
  return limit;
}

export async function arrayLimit(): Promise<number> {
  return arrayLimitIn(await slurm('scontrol', ['show', 'config']));
}

/** Returns the job's id. */
export async function sbatch(args: readonly string[]): Promise<string> {
  const output = await slurm('sbatch', ['--parsable', ...args]);
  return output.trim().split('\n').at(-1)?.split(';')[0] ?? '';
}

export async function scancel(name: string): Promise<void> {
  await slurm('scancel', [`--name=${name}`]);
}

/** Any other state may yet give a result. */
const ENDED = new Set([
  'BOOT_FAIL',
  'CANCELLED',
  'COMPLETED',
  'DEADLINE',
  'FAILED',
  'NODE_FAIL',
  'OUT_OF_MEMORY',
  'PREEMPTED',
  'TIMEOUT',
]);

export interface QueuedTask {
  state: string;
  hasEnded: boolean;
  /** Why it is pending. */
  reason: string;
}

export type Queue = (name: string, index: number) => QueuedTask | undefined;

/** Asks by name, since squeue refuses the id of a job that it has forgotten. */
export async function squeue(names: readonly string[]): Promise<Queue> {
  if (!names.length) return () => undefined;
  const flags = ['--noheader', '--array', '--all', '--states=all', '--format=%j|%K|%T|%r'];
  const output = await slurm('squeue', [...flags, `--name=${names.join()}`]);
  const tasks = new Map<string, QueuedTask>();
  for (const line of output.split('\n').filter(Boolean)) {
    const [name, index, state, reason] = line.split('|');
    // A row without one index speaks for all the tasks of its array that have no row.
    const key = /^\d+$/.test(index) ? `${name} ${index}` : name;
    tasks.set(key, { state, hasEnded: ENDED.has(state), reason });
  }
  return (name, index) => tasks.get(`${name} ${index}`) ?? tasks.get(name);
}
