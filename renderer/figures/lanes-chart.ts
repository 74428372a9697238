import { formatShare } from '../../engine/study/metrics';
import type { RunResult } from '../../engine/study/result';
import type { ChartOption } from './echarts';
import { laneBins } from './run-figures';
import { axisStyle, barStyle, baseOption, designLook, shareAxisMax, type Theme } from './theme';

/** The share of issues by how many threads they carried. */
export function lanesChart(result: RunResult, colour: number, theme: Theme): ChartOption {
  const bins = laneBins(result, 32);
  const { fill, hatch } = designLook(theme, colour);
  const axis = axisStyle(theme);
  const isLabelled = (index: number) => (bins.length - 1 - index) % 4 === 0 || index === 0;
  return {
    ...baseOption(theme),
    grid: { top: 8, left: 40, right: 8, bottom: 38 },
    xAxis: {
      ...axis,
      type: 'category',
      data: bins.map(({ name }) => name),
      name: 'Active threads in the issue',
      nameGap: 22,
      axisLabel: { ...axis.axisLabel, interval: isLabelled, hideOverlap: true },
    },
    yAxis: {
      ...axis,
      type: 'value',
      max: shareAxisMax(bins.map(({ share }) => share)),
      splitNumber: 4,
      axisLabel: {
        ...axis.axisLabel,
        formatter: (share: number) => `${+(share * 100).toFixed(1)}%`,
      },
    },
    series: {
      type: 'bar',
      name: 'Share of issues',
      data: bins.map(({ share }) => share),
      itemStyle: barStyle(theme, fill, hatch),
      barCategoryGap: '15%',
      tooltip: { valueFormatter: (share) => formatShare(Number(share)) },
    },
  };
}
