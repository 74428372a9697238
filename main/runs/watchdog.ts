import { Worker } from 'node:worker_threads';

const WATCH = `
  const { owner, parent } = require('node:worker_threads').workerData;
  setInterval(() => {
    try {
      process.kill(owner, 0);
      if (process.ppid === parent) return;
    } catch {}
    process.kill(process.pid, 'SIGKILL');
  }, 250);
`;

/**
 * Ends this process once `owner` is gone, however that went. It watches from a thread of its own,
 * because a simulation never returns to the event loop.
 */
export function endWith(owner: number): void {
  const workerData = { owner, parent: process.ppid };
  new Worker(WATCH, { eval: true, workerData, execArgv: [] }).unref();
}
