import type { Grid, StudyRun } from '../engine/study/comparison';
import { formatCount } from '../engine/study/metrics';
import type { StudyDefinition } from './study';

export function gridOf(definition: StudyDefinition, runs: readonly StudyRun[]): Grid {
  return {
    workloads: definition.workloads.map(({ name }) => name),
    designs: definition.designs.map(({ text }) => text),
    baseline: definition.baseline,
    runs,
  };
}

/** The name itself if it is free, and otherwise with the first free number after it. */
export function freeName(name: string, taken: readonly string[]): string {
  let candidate = name;
  for (let number = 2; taken.includes(candidate); number++) candidate = `${name} ${number}`;
  return candidate;
}

export function plural(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? '' : 's'}`;
}
