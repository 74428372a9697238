import { execFileSync } from 'node:child_process';
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { whole } from '../markdown';
import { LAUNCHER } from './launching';

const KERNEL = join('benchmarks', 'speed', 'long-kernel.ptx');
const PROCESSES = 15;

/** Each try is a new `warpbench check`, in which the compiler itself has never run. */
export function compileTimes(folder: string, prefix: readonly string[] = []): string {
  // Under another name, the same text is compiled anew.
  const copy = join(folder, 'again.ptx');
  copyFileSync(KERNEL, copy);
  const [program, ...args] = [...prefix, process.execPath, LAUNCHER, 'check', KERNEL, copy];
  const tries = Array.from({ length: PROCESSES }, (): { hostSeconds: number }[] => {
    return JSON.parse(execFileSync(program, [...args, '--json'], { encoding: 'utf8' })).files;
  });
  const [first, again] = [0, 1].map((turn) => {
    const times = tries.map((files) => 1000 * files[turn].hostSeconds).sort((a, b) => a - b);
    return `${whole(times[PROCESSES >> 1])} ms (${whole(times[0])} to ${whole(times[PROCESSES - 1])})`;
  });
  return `${first}; again ${again}`;
}
