import type { StudyRun } from '../../engine/study/comparison';
import type { Metric } from '../../engine/study/metrics';
import { AT_SAME_POINT, OVER_FIRST } from '../../engine/study/sweep/measures';
import { pointOf } from '../../engine/study/sweep/point';
import { DESIGN, MEAN, placesOf, WORKLOAD } from '../../engine/study/sweep/results';
import type { StudyDefinition } from '../../preload/study';
import { sweepResultsOf } from '../../preload/sweep-results';
import { racingWorkloads } from '../../renderer/figures/sweep-tables';
import { planStudy } from '../runs/plan';
import { ENGINE_VERSION } from '../version';

/** What `--json` prints for a sweep. Scripts depend on it: add to it, but rename nothing. */
export function sweepDocument(
  definition: StudyDefinition,
  runs: readonly StudyRun[],
  chosen?: Metric,
) {
  const sweep = sweepResultsOf(definition, runs, ENGINE_VERSION);
  const metric = chosen ?? sweep.headline;
  const results = runs.map((run) => ({
    ...run.result,
    point: pointOf(run.result),
    speedup: sweep.valueOfRun(AT_SAME_POINT, run),
    speedupOverFirst: sweep.valueOfRun(OVER_FIRST, run),
    engineVersion: run.engineVersion,
  }));
  const points = placesOf(sweep.dimensions).flatMap((place) => {
    const { [WORKLOAD]: workload, [DESIGN]: design, ...values } = place;
    const found = sweep.estimateAt(metric, place);
    return found ? { workload: workload === MEAN ? null : workload, design, values, ...found } : [];
  });
  return {
    results,
    baseline: definition.baseline,
    axes: sweep.axes.map(({ name, values }) => ({ name, values })),
    seeds: sweep.shape.seeds,
    metric: metric.id,
    points,
    leftOut: planStudy(definition).leftOut.map(({ subject, message }) => ({
      design: subject,
      reason: message,
    })),
    possibleRaces: racingWorkloads(runs).map((workload) => ({ workload })),
  };
}
