import { fork } from 'node:child_process';
import * as modules from 'node:module';
import { join } from 'node:path';
import type { StartWorker, WorkerMessage } from './process-simulator';

/** Workers for the terminal and for `serve`. Their stdout is stderr, which keeps results clean. */
export const startChildWorker: StartWorker = (listener) => {
  const child = fork(join(__dirname, 'worker.js'), [String(process.pid)], {
    serialization: 'advanced',
    stdio: ['ignore', 2, 2, 'ipc'],
    execArgv: [],
    env: { ...process.env, NODE_COMPILE_CACHE: compileCacheRoot() },
  });
  child.on('message', (message) => listener.message(message as WorkerMessage));
  child.on('error', (error) => listener.exit(`failed (${error.message})`));
  child.on('exit', (code, signal) =>
    listener.exit(signal ? `was killed by ${signal}` : `ended with status ${code}`),
  );
  return { send: (task) => child.send(task), kill: () => child.kill('SIGKILL') };
};

/** Node reports the folder for its own version, which lies inside the one that it was given. */
function compileCacheRoot(): string | undefined {
  const folder = modules.getCompileCacheDir();
  return folder && join(folder, '..');
}
