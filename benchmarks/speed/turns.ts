import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';

/** Commands that run at once, each a program and its arguments. */
export interface Entry {
  commands: readonly (readonly string[])[];
  /** Entries end together if this is in proportion to the time that they take. */
  turnMs: number;
}

/** Windows cannot pause a process, so there each entry has one turn, to its end. */
const CAN_PAUSE = process.platform !== 'win32';
const INTERRUPTIONS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

class Runner {
  seconds = 0;
  isDone = false;
  private readonly children: ChildProcess[] = [];
  private ended: Promise<boolean> | undefined;

  constructor(private readonly entry: Entry) {}

  async takeTurn(): Promise<void> {
    const started = performance.now();
    this.signal('SIGCONT');
    this.ended ??= Promise.all(this.entry.commands.map(this.run)).then(() => true);
    const turnEnd = CAN_PAUSE ? [sleep(this.entry.turnMs, false)] : [];
    this.isDone = await Promise.race([this.ended, ...turnEnd]);
    this.signal('SIGSTOP');
    this.seconds += (performance.now() - started) / 1000;
  }

  /** Each command leads a process group, so that this reaches its workers too. */
  signal(name: NodeJS.Signals): void {
    for (const { pid, exitCode, signalCode } of this.children) {
      if (pid !== undefined && exitCode === null && signalCode === null)
        process.kill(CAN_PAUSE ? -pid : pid, name);
    }
  }

  private readonly run = async ([program, ...args]: readonly string[]): Promise<void> => {
    const child = spawn(program, args, {
      stdio: ['ignore', 'ignore', 'pipe'],
      detached: CAN_PAUSE,
    });
    this.children.push(child);
    let errors = '';
    child.stderr.on('data', (chunk) => (errors += chunk));
    const [status] = await once(child, 'close');
    if (status !== 0) throw new Error(`${program} ${args.join(' ')} failed:\n${errors}`);
  };
}

/**
 * The seconds that each entry takes. They run in turns, the others paused, so that all meet the
 * same load on a shared host. One after another, their ratios would move with that load.
 */
export async function timeInTurns(entries: readonly Entry[]): Promise<number[]> {
  const runners = entries.map((entry) => new Runner(entry));
  // A paused command would otherwise stay for ever.
  const killAll = () => runners.forEach((runner) => runner.signal('SIGKILL'));
  const interrupt = (name: NodeJS.Signals) => {
    killAll();
    process.kill(process.pid, name);
  };
  for (const name of INTERRUPTIONS) process.once(name, interrupt);
  try {
    for (let left = runners; left.length; left = left.filter(({ isDone }) => !isDone)) {
      for (const runner of left) await runner.takeTurn();
    }
  } finally {
    killAll();
    for (const name of INTERRUPTIONS) process.off(name, interrupt);
  }
  return runners.map(({ seconds }) => seconds);
}
