import { type Comparison, isSound } from '../../engine/study/comparison';
import { formatMetric, type Metric } from '../../engine/study/metrics';
import type { DesignEntry } from '../../preload/study';
import type { BarSeriesOption, ChartOption } from './echarts';
import { cellText } from './run-figures';
import {
  axisStyle,
  barStyle,
  baseOption,
  type Canvas,
  designLook,
  legendHeight,
  legendStyle,
} from './theme';

const AXIS_WIDTH = 70;
const MIN_BAR_WIDTH = 5;
const LABELLED_BAR_WIDTH = 22;

function compact(value: number): string {
  return value.toLocaleString('en', { notation: 'compact', maximumSignificantDigits: 3 });
}

function brief({ kind }: Metric, value: number): string {
  if (kind === 'ratio') return value.toFixed(2);
  return kind === 'share' ? (value * 100).toFixed(0) : compact(value);
}

/** Grouped bars from zero: a group for each workload, and a last one for the mean. */
export function comparisonChart(
  { metric, rows, means, meanName, meanOver, baseline }: Comparison,
  designs: readonly DesignEntry[],
  { theme, width }: Canvas,
): ChartOption {
  const partial = meanOver.length < rows.length ? ` of ${meanOver.length}` : '';
  const groups = rows.map(({ workload }) => workload);
  if (rows.length > 1) groups.push(meanName + partial);
  const plotWidth = width - AXIS_WIDTH;
  const fitting = Math.max(1, Math.floor(plotWidth / ((designs.length + 2) * MIN_BAR_WIDTH)));
  const scrolls = !theme.still && groups.length > fitting;
  const groupWidth = plotWidth / (scrolls ? fitting : groups.length);
  const labelled = (groupWidth * 0.8) / designs.length >= LABELLED_BAR_WIDTH;
  const upright = groupWidth < 56;

  const series = designs.map(({ text, colour }, column): BarSeriesOption => {
    const { fill, hatch } = designLook(theme, colour);
    const data = rows.map(({ cells }) => {
      const { run, value } = cells[column];
      if (!run || isSound(run.result)) return { value: value ?? '-' };
      const formatter = cellText(metric, cells[column]);
      const label = {
        show: true,
        formatter,
        rotate: 90,
        align: 'left',
        verticalAlign: 'middle',
      } as const;
      return { value: 0, label, tooltip: { valueFormatter: () => formatter } };
    });
    return {
      type: 'bar',
      name: text,
      data: rows.length > 1 ? [...data, { value: means[column] ?? '-' }] : data,
      itemStyle: barStyle(theme, fill, hatch),
      barGap: '8%',
      barCategoryGap: '20%',
      barMaxWidth: 56,
      label: {
        show: labelled,
        position: 'top',
        distance: 3,
        color: theme.text,
        fontSize: 10,
        textBorderColor: theme.surface,
        textBorderWidth: 3,
        formatter: ({ value }) => (typeof value === 'number' ? brief(metric, value) : ''),
      },
      tooltip: {
        valueFormatter: (value) =>
          formatMetric(metric, typeof value === 'number' ? value : undefined),
      },
    };
  });
  if (metric.kind === 'ratio' && series.length) {
    const lineStyle = { color: theme.muted, type: 'dashed', width: 1 } as const;
    const line = { silent: true, symbol: 'none', label: { show: false }, lineStyle, z: 1 };
    series[0].markLine = { ...line, data: [{ yAxis: 1 }] };
  }

  const axis = axisStyle(theme);
  const names = designs.map(({ text }) => text);
  return {
    ...baseOption(theme),
    legend: { ...legendStyle(theme), type: theme.still ? 'plain' : 'scroll' },
    grid: {
      top: legendHeight(theme.still ? names : [], width),
      left: AXIS_WIDTH - 12,
      right: 12,
      bottom: scrolls ? 48 : 28,
      outerBounds: { top: 0, left: 0, right: 0, bottom: scrolls ? 22 : 0 },
    },
    xAxis: {
      ...axis,
      type: 'category',
      data: groups,
      axisLabel: {
        color: theme.text,
        fontSize: 12,
        interval: 0,
        rotate: upright ? 45 : 0,
        width: upright ? 120 : groupWidth - 6,
        overflow: 'truncate',
      },
    },
    yAxis: {
      ...axis,
      type: 'value',
      min: 0,
      name:
        metric.kind === 'ratio'
          ? `${metric.name} over ${baseline}`
          : `${metric.name} (${metric.unit})`,
      nameGap: 42,
      nameTruncate: { maxWidth: 220 },
      axisLabel: {
        ...axis.axisLabel,
        formatter: (value: number) =>
          metric.kind === 'share'
            ? compact(value * 100)
            : compact(value) + (metric.kind === 'ratio' ? '×' : ''),
      },
    },
    dataZoom: scrolls
      ? [
          {
            type: 'slider',
            startValue: 0,
            endValue: fitting - 1,
            filterMode: 'none',
            bottom: 4,
            height: 12,
            showDetail: false,
            showDataShadow: false,
            brushSelect: false,
            borderColor: theme.line,
          },
        ]
      : [],
    series,
  };
}
