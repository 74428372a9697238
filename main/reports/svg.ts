import { compare, type Comparison } from '../../engine/study/comparison';
import { SPEEDUP } from '../../engine/study/metrics';
import { gridOf } from '../../preload/grid';
import type { DesignEntry } from '../../preload/study';
import { comparisonChart, groupCounts } from '../../renderer/figures/comparison-chart';
import { type ChartOption, init } from '../../renderer/figures/echarts';
import { legendHeight, PAPER } from '../../renderer/figures/theme';
import type { Report } from '.';

export const FIGURE_WIDTH = 920;
const PLOT_HEIGHT = 300;

export function toSvg(option: ChartOption, width: number, height: number): string {
  const chart = init(null, null, { renderer: 'svg', ssr: true, width, height });
  try {
    chart.setOption({ ...option, animation: false, backgroundColor: PAPER.surface });
    return chart.renderToSVGString();
  } finally {
    chart.dispose();
  }
}

function comparisonSvg(comparison: Comparison, designs: DesignEntry[], width: number, first = 0) {
  const option = comparisonChart(comparison, designs, { theme: PAPER, width }, first);
  return toSvg(option, width, PLOT_HEIGHT + legendHeight(comparison.designs, width));
}

/** For a page: as many figures as the bars need. */
export function comparisonSvgs(comparison: Comparison, designs: DesignEntry[]): string[] {
  const { total, fitting } = groupCounts(comparison, FIGURE_WIDTH);
  return Array.from({ length: Math.ceil(total / fitting) }, (_, figure) =>
    comparisonSvg(comparison, designs, FIGURE_WIDTH, figure * fitting),
  );
}

/** One figure, as wide as its bars need. */
export function speedupSvg({ study: { definition }, runs }: Report): string {
  const comparison = compare(gridOf(definition, runs), SPEEDUP);
  const { total, fitting } = groupCounts(comparison, FIGURE_WIDTH);
  const width = Math.ceil(FIGURE_WIDTH * Math.max(1, total / fitting));
  return comparisonSvg(comparison, definition.designs, width);
}
