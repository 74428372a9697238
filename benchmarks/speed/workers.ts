import { execFileSync } from 'node:child_process';
import { markdown } from '../markdown';
import { findPinning, LAUNCHER, UNPINNABLE } from './launching';
import { timeInTurns } from './turns';

/** Long enough that refilling the host's caches after a pause counts for little. */
const TURN_MS = 1000;

function study(jobs: number): string[] {
  const what = ['--workloads', 'all', '--designs', 'pdom+gto,pdom+lrr'];
  return [process.execPath, LAUNCHER, 'compare', ...what, '--jobs', String(jobs)];
}

/** Two workers against one, and against what the machine gives two commands that share nothing. */
export async function workerScaling(): Promise<Record<string, string>> {
  // A checkout's first command builds it.
  execFileSync(process.execPath, [LAUNCHER, '--version']);
  const pinning = findPinning();
  const [one, two, apart, pinned] = await timeInTurns([
    { commands: [study(1)], turnMs: TURN_MS },
    { commands: [study(2)], turnMs: TURN_MS / 2 },
    { commands: [study(1), study(1)], turnMs: TURN_MS },
    ...(pinning ? [{ commands: [[...pinning, ...study(1)]], turnMs: TURN_MS }] : []),
  ]);
  const row = (what: string, seconds: number) => [
    what,
    seconds.toFixed(1),
    (one / seconds).toFixed(2),
    pinning ? (pinned / seconds).toFixed(2) : UNPINNABLE,
  ];
  const table = markdown(
    ['What', 'Seconds a study', 'Times one worker', 'Times one pinned worker'],
    [row('One worker', one), row('Two workers', two), row('Two commands at once', apart / 2)],
  );
  return { 'speed-of-workers': table };
}
