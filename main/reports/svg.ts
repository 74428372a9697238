import { compare } from '../../engine/study/comparison';
import { type Metric, SPEEDUP } from '../../engine/study/metrics';
import { gridOf } from '../../preload/grid';
import { comparisonChart } from '../../renderer/figures/comparison-chart';
import { type ChartOption, init } from '../../renderer/figures/echarts';
import { legendHeight, PAPER } from '../../renderer/figures/theme';
import type { Report } from '.';

export const FIGURE_WIDTH = 920;
const PLOT_HEIGHT = 300;
const MIN_BAR_WIDTH = 7;

export function toSvg(option: ChartOption, width: number, height: number): string {
  const chart = init(null, null, { renderer: 'svg', ssr: true, width, height });
  try {
    chart.setOption({ ...option, animation: false, backgroundColor: PAPER.surface });
    return chart.renderToSVGString();
  } finally {
    chart.dispose();
  }
}

/** As wide as its bars need. */
export function comparisonSvg({ study: { definition }, runs }: Report, metric: Metric): string {
  const { workloads, designs } = definition;
  const width = Math.max(
    FIGURE_WIDTH,
    (workloads.length + 1) * (designs.length + 2) * MIN_BAR_WIDTH,
  );
  const comparison = compare(gridOf(definition, runs), metric);
  const option = comparisonChart(comparison, designs, { theme: PAPER, width });
  return toSvg(option, width, PLOT_HEIGHT + legendHeight(comparison.designs, width));
}

export function speedupSvg(report: Report): string {
  return comparisonSvg(report, SPEEDUP);
}
