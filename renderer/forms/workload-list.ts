import type { WorkloadEntry } from '../../preload/study';
import { freeName } from '../../preload/words';

/** The workloads with `entry` under a free name, at the end or in place of `replacing`. */
export function withWorkload(
  workloads: readonly WorkloadEntry[],
  entry: WorkloadEntry,
  replacing?: WorkloadEntry,
): WorkloadEntry[] {
  const at = workloads.findIndex(({ name }) => name === replacing?.name);
  const others = workloads.filter((_, index) => index !== at);
  const name = freeName(
    entry.name,
    others.map((other) => other.name),
  );
  // JSON and a report's command name a workload by its text, so two files must not share one.
  const isTaken = entry.description && others.some(({ text }) => text === entry.text);
  const placed = { ...entry, name, text: isTaken ? `${name}.json` : entry.text };
  return at < 0 ? [...workloads, placed] : workloads.with(at, placed);
}
