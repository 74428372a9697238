import type { RunResult } from '../result';

/** Where a run lies in a sweep. */
export interface SweepPoint {
  /** As the study names them, before any value is put in. */
  workload: string;
  design: string;
  /** By axis. One that has no bearing on this workload and design is left out. */
  values: Record<string, string>;
  /** Only where the workload is repeated. */
  seed?: number;
}

export type SweptResult = RunResult & { point?: SweepPoint };

export function pointOf(result: RunResult): SweepPoint | undefined {
  return (result as SweptResult).point;
}

/** Tells the cells of a study apart. In a sweep, two cells can spell the same design. */
export function cellKey(result: RunResult): string {
  const point = pointOf(result);
  return [result.workload, result.design, point?.workload, point?.design].join('\0');
}
