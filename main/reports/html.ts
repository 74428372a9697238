import { compare, isSound, meanCaveat } from '../../engine/study/comparison';
import { formatMetric, type Metric, metricHeading, METRICS } from '../../engine/study/metrics';
import { gridOf, plural } from '../../preload/grid';
import {
  cellText,
  SLOTS,
  statusSummary,
  studyWarnings,
  SUMMARY_METRICS,
} from '../../renderer/figures/run-figures';
import { slotsChart, slotsChartHeight } from '../../renderer/figures/slots-chart';
import { PAPER } from '../../renderer/figures/theme';
import { APP_VERSION, ENGINE_VERSION } from '../version';
import type { Report } from '.';
import { Markup, markup, table } from './markup';
import { methodSection } from './method';
import style from './report.css?raw';
import { comparisonSvgs, FIGURE_WIDTH, toSvg } from './svg';

const CHARTED = METRICS.filter(({ id }) => id === 'speedup' || id === 'simdEfficiency');

const figure = (svg: string) => markup`<figure>${new Markup(svg)}</figure>`;

const definitions = (entries: readonly { name: string; definition: string }[]) =>
  markup`<dl>${entries.map(({ name, definition }) => markup`<dt>${name}</dt><dd>${definition}</dd>`)}</dl>`;

function metricSection(report: Report, metric: Metric): Markup {
  const comparison = compare(gridOf(report.study.definition, report.runs), metric);
  const { baseline, designs, rows, means, meanName } = comparison;
  const values = [
    ...rows.map(({ workload, cells }) => [workload, ...cells.map((c) => cellText(metric, c))]),
    [meanName, ...means.map((mean) => formatMetric(metric, mean))],
  ];
  return markup`<h2>${metric.name}${metric.kind === 'ratio' && ` over ${baseline}`}</h2>
<p class="muted">${metric.definition} ${meanCaveat(comparison)}</p>
${comparisonSvgs(comparison, report.study.definition.designs).map(figure)}
${table(['Workload', ...designs], values, 'means')}`;
}

function slotsSection({ runs }: Report): Markup | undefined {
  const results = runs.map(({ result }) => result).filter(isSound);
  if (!results.length) return undefined;
  const bars = results.map((result) => ({ name: `${result.workload}  ${result.design}`, result }));
  const option = slotsChart(bars, { theme: PAPER, width: FIGURE_WIDTH });
  return markup`<h2>Where the issue slots went</h2>
<p class="muted">Each lane of each issue slot in each cycle goes to exactly one cause.</p>
${figure(toSvg(option, FIGURE_WIDTH, slotsChartHeight(bars.length, FIGURE_WIDTH)))}
<details><summary>The causes</summary>${definitions(SLOTS)}</details>`;
}

function runsSection({ runs }: Report): Markup {
  const results = runs.map(({ result }) => result);
  const rows = results.map((result) => [
    result.workload,
    result.design,
    result.status,
    ...SUMMARY_METRICS.map((metric) =>
      formatMetric(metric, isSound(result) ? metric.value(result) : undefined),
    ),
  ]);
  const reasons = results.map(
    ({ workload, design, status, reason }) =>
      reason && markup`<p class="warning">${workload} under ${design}, ${status}: ${reason}</p>`,
  );
  return markup`<h2>Runs</h2>
<p class="muted">A verified run's output equals its reference; an unchecked run has none.</p>
${table(['Workload', 'Design', 'Status', ...SUMMARY_METRICS.map(metricHeading)], rows, 'runs')}
${reasons}
<details><summary>The metrics</summary>${definitions(SUMMARY_METRICS)}</details>`;
}

/** One file with no scripts and no links, so it reads the same anywhere, offline too. */
export function htmlReport(report: Report): string {
  const { study, runs } = report;
  const { workloads, designs } = study.definition;
  const grid = gridOf(study.definition, runs);
  const versions = [...new Set(runs.map(({ engineVersion }) => engineVersion))];
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${study.name}</title>
<style>${new Markup(style)}</style>
</head>
<body>
<h1>${study.name}</h1>
<p class="muted">${plural(workloads.length, 'workload')} × ${plural(designs.length, 'design')}:
${statusSummary(grid)}. Simulated by engine ${versions.join(' and ')};
reported by Warpbench ${APP_VERSION}.</p>
${study.notes && markup`<p class="notes">${study.notes}</p>`}
${studyWarnings(grid, ENGINE_VERSION).map((warning) => markup`<p class="warning">${warning}</p>`)}
${CHARTED.map((metric) => metricSection(report, metric))}
${slotsSection(report)}
${runsSection(report)}
${methodSection(report)}
</body>
</html>
`.source;
}
