import { judge } from '../../engine/study/claims';
import type { StudyRun } from '../../engine/study/comparison';
import { SPEEDUP } from '../../engine/study/metrics';
import type { ClaimResult } from '../../preload/papers';
import type { PlannedExperiment } from './experiments';

/** Leaves out the claims that lack a run. */
export function judgeClaims(
  { paper, experiment }: PlannedExperiment,
  runs: readonly StudyRun[],
): ClaimResult[] {
  return experiment.claims.flatMap((claim) => {
    const judgement = judge(claim, experiment, runs);
    if (!judgement) return [];
    const { id, text, paperValue, measure = SPEEDUP.id } = claim;
    return { paper: paper.id, id, claim: text, measure, paperValue, ...judgement };
  });
}
