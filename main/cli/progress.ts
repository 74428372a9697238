import { formatCount } from '../../engine/study/metrics';
import type { RunResult } from '../../engine/study/result';
import type { Progress } from '../../preload/contract';
import { plural } from '../../preload/words';
import { printable } from './table';

const BAR_WIDTH = 24;
const ERASE_LINE = '\r\x1b[K';

/** A bar on a terminal; in a log, a line for each run. Always on stderr. */
export class ProgressLine {
  private readonly interactive = process.stderr.isTTY && process.env.TERM !== 'dumb';
  private total = 0;
  private done = 0;

  show({ done, total, active }: Progress): void {
    this.total = total;
    if (!this.interactive) return;
    const bar = '█'.repeat(Math.round((BAR_WIDTH * done) / total)).padEnd(BAR_WIDTH, '░');
    const runs = active.map(
      ({ workload, design, cycles }) => `${workload} ${design} ${formatCount(cycles)} cycles`,
    );
    const line = printable(`${bar} ${done}/${total}  ${runs.join(' · ')}`);
    process.stderr.write(ERASE_LINE + line.slice(0, (process.stderr.columns || 80) - 1));
  }

  finished({ workload, design, status }: RunResult): void {
    this.done++;
    if (this.interactive || this.total < 2) return;
    console.error(printable(`[${this.done}/${this.total}] ${workload} ${design}: ${status}`));
  }

  clear(): void {
    if (this.interactive) process.stderr.write(ERASE_LINE);
  }

  say(message: string): void {
    this.clear();
    console.error(printable(message));
  }

  summarize(runs: number): void {
    if (runs > this.done) console.error(`Reused ${plural(runs - this.done, 'stored run')}.`);
  }
}
