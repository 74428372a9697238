import { type Metric, METRICS, SPEEDUP } from '../metrics';
import type { RunResult } from '../result';

/** What a sweep can plot: the metrics, and any counter. */

export const OVER_FIRST: Metric = {
  ...SPEEDUP,
  id: 'speedupOverFirst',
  name: 'Speedup over the first point',
  definition:
    "The baseline's cycles at the first value of every machine and policy axis, over this " +
    "design's cycles at this point, for the same work. Above 1 is faster.",
};

export const AT_SAME_POINT: Metric = {
  ...SPEEDUP,
  name: 'Speedup at the same point',
  definition: "The baseline's cycles over this design's, both at this point. Above 1 is faster.",
};

export const SWEEP_METRICS = [
  OVER_FIRST,
  AT_SAME_POINT,
  ...METRICS.filter((one) => one !== SPEEDUP),
];

export function counterMetric(id: string, definition = ''): Metric {
  const value = ({ counters }: RunResult) =>
    Object.hasOwn(counters, id) ? counters[id] : undefined;
  return { id, name: id, unit: 'counter', definition, kind: 'decimal', value };
}

/** As in a comparison, means over workloads are geometric, but for what can be zero. */
export function isGeometric(metric: Metric): boolean {
  return metric.kind !== 'share' && SWEEP_METRICS.includes(metric);
}
