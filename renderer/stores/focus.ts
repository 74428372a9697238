import type { Grid } from '../../engine/study/comparison';

export const MOST_FOCUSED = 4;

/** What the views of one workload show: its name, and the texts of one to four designs. */
export interface Focus {
  workload: string;
  designs: string[];
}

/** As much of what was wanted as the study has. The default is the baseline and one other design. */
export function validFocus(wanted: Focus | undefined, grid: Grid): Focus | undefined {
  const { workloads, designs, baseline } = grid;
  if (!workloads.length || !designs.length) return undefined;
  const known = (texts: readonly string[]) =>
    [...new Set(texts)].filter((text) => designs.includes(text));
  const kept = known(wanted?.designs ?? []).slice(0, MOST_FOCUSED);
  return {
    workload: workloads.find((name) => name === wanted?.workload) ?? workloads[0],
    designs: kept.length ? kept : known([baseline, ...designs]).slice(0, 2),
  };
}
