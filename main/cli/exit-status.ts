import type { StudyRun } from '../../engine/study/comparison';

/** A run was `wrong` or `failed`. */
export const EXIT_BAD_RUN = 1;
export const EXIT_BAD_INPUT = 2;

export function markBadRuns(runs: readonly StudyRun[]): void {
  if (runs.some(({ result }) => result.status === 'wrong' || result.status === 'failed'))
    process.exitCode ||= EXIT_BAD_RUN;
}
