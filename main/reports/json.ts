import { compare, possibleRaces, type StudyRun } from '../../engine/study/comparison';
import { SPEEDUP } from '../../engine/study/metrics';
import { gridOf } from '../../preload/grid';
import type { StudyDefinition } from '../../preload/study';

/** What `--json` prints. Scripts depend on it: add to it, but rename nothing. */
export function resultsJson(
  definition: StudyDefinition,
  runs: readonly StudyRun[],
  method?: object,
): string {
  const grid = gridOf(definition, runs);
  const { rows, means, meanOver } = compare(grid, SPEEDUP);
  const typed = new Map(definition.workloads.map(({ name, text }) => [name, text]));
  const results = rows.flatMap(({ workload, cells }) =>
    cells.flatMap(({ run, value }) => {
      if (!run) return [];
      const { result, engineVersion } = run;
      return { ...result, workload: typed.get(workload), speedup: value, engineVersion };
    }),
  );
  const document = {
    results,
    baseline: grid.baseline,
    geometricMean: {
      workloads: meanOver.map((name) => typed.get(name)),
      speedups: Object.fromEntries(grid.designs.map((design, at) => [design, means[at] ?? null])),
    },
    possibleRaces: possibleRaces(grid).map(({ workload, groups }) => {
      return { workload: typed.get(workload), groups };
    }),
    method,
  };
  return `${JSON.stringify(document, null, 2)}\n`;
}
