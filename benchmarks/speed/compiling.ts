import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createDevice } from '../../engine/execute/device';
import { whole } from '../markdown';

/** With this argument, the bench only prints what `compileTwice` gives. */
export const COMPILE_ONLY = '--compile-only';

const KERNEL = join('benchmarks', 'speed', 'long-kernel.ptx');
const PROCESSES = 15;

/** Milliseconds from the text to a launch that is ready to run. */
export function compileTwice(): number[] {
  const ptx = readFileSync(KERNEL, 'utf8');
  // Under another name, the same text is compiled anew.
  return ['first.ptx', 'again.ptx'].map((fileName) => {
    const started = performance.now();
    const device = createDevice(ptx, fileName);
    const program = device.program('drift');
    const args = program.parameters.map(() => 0);
    const shape = { grid: [1, 1, 1], block: [1, 1, 1], args, dynamicSharedBytes: 0 } as const;
    device.launch(program, shape, { smCount: 1, warpsPerSm: 1, clock: () => 0 }).finish();
    return performance.now() - started;
  });
}

/** Each try is a new process, in which the compiler itself has never run. */
export function compileTimes(prefix: readonly string[] = []): string {
  const [program, ...args] = [...prefix, process.execPath, process.argv[1], COMPILE_ONLY];
  const tries = Array.from({ length: PROCESSES }, (): number[] =>
    JSON.parse(execFileSync(program, args, { encoding: 'utf8' })),
  );
  const [first, again] = [0, 1].map((turn) => {
    const times = tries.map((pair) => pair[turn]).sort((a, b) => a - b);
    return `${whole(times[PROCESSES >> 1])} ms (${whole(times[0])} to ${whole(times[PROCESSES - 1])})`;
  });
  return `${first}; again ${again}`;
}
