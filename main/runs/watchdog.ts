import { Worker } from 'node:worker_threads';

const INTERVAL_MS = 250;

let watched: [owner: number, parent: number] | undefined;

/** Its text also runs in another thread, so it must use nothing else in this file. */
function endIfAbandoned(owner: number, parent: number): void {
  try {
    process.kill(owner, 0);
    if (process.ppid === parent) return;
  } catch {
    // The owner is gone.
  }
  process.kill(process.pid, 'SIGKILL');
}

/** Ends this process once `owner` is gone, however that went. */
export function endWith(owner: number): void {
  watched = [owner, process.ppid];
  setInterval(checkOwner, INTERVAL_MS).unref();
}

/** For a simulation to call from time to time, since it never returns to the event loop. */
export function checkOwner(): void {
  if (watched) endIfAbandoned(...watched);
}

/** For code that may call nothing. Starting the thread takes as long as a small run. */
export function watchFromThread(): void {
  if (!watched) return;
  const script = `setInterval(${endIfAbandoned}, ${INTERVAL_MS}, ${watched.join()})`;
  watched = undefined;
  new Worker(script, { eval: true, execArgv: [] }).unref();
}
