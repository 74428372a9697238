import type { Grid, StudyRun } from '../engine/study/comparison';
import type { StudyDefinition } from './study';

export function gridOf(definition: StudyDefinition, runs: readonly StudyRun[]): Grid {
  return {
    workloads: definition.workloads.map(({ name }) => name),
    designs: definition.designs.map(({ text }) => text),
    baseline: definition.baseline,
    runs,
  };
}
