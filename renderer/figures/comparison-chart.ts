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
  LETTER_WIDTH,
  shareAxisMax,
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

/** The groups of bars that a chart has, and how many of them are legible at once in a width. */
export function groupCounts({ rows, designs }: Comparison, width: number) {
  const fitting = Math.floor((width - AXIS_WIDTH) / ((designs.length + 2) * MIN_BAR_WIDTH));
  return { total: rows.length > 1 ? rows.length + 1 : rows.length, fitting: Math.max(1, fitting) };
}

/**
 * Grouped bars from zero: a group for each workload, and a last one for the mean. If they do not
 * all fit, it shows those from `first` on, to the scale of the whole.
 */
export function comparisonChart(
  comparison: Comparison,
  designs: readonly DesignEntry[],
  { theme, width }: Canvas,
  first = 0,
): ChartOption {
  const { metric, rows, means, meanName, meanOver, baseline } = comparison;
  const partial = meanOver.length < rows.length ? ` of ${meanOver.length}` : '';
  const groups = rows.map(({ workload }) => workload);
  if (rows.length > 1) groups.push(meanName + partial);
  const { total, fitting } = groupCounts(comparison, width);
  const scrolls = !theme.still && total > fitting;
  const groupWidth = (width - AXIS_WIDTH) / Math.min(total, fitting);
  // A last, shorter stretch is padded, so that its bars are as wide as the others.
  while (total > fitting && groups.length < first + fitting) groups.push('');
  const barWidth = (groupWidth * 0.8) / designs.length;
  const slanted = rows.some(({ workload }) => workload.length * LETTER_WIDTH > groupWidth);

  const series = designs.map(({ text, colour }, column): BarSeriesOption => {
    const { fill, hatch } = designLook(theme, colour);
    const data = rows.map(({ cells }) => {
      const { run, value } = cells[column];
      if (!run || isSound(run.result)) return { value: value ?? '-' };
      const status = cellText(metric, cells[column]);
      const label = {
        show: true,
        formatter: barWidth > 1.5 * LETTER_WIDTH ? status : '×',
        textBorderWidth: 0,
        rotate: 90,
        align: 'left',
        verticalAlign: 'middle',
      } as const;
      return { value: 0, label, tooltip: { valueFormatter: () => status } };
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
        show: barWidth >= LABELLED_BAR_WIDTH,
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

  const values = rows.flatMap(({ cells }) => cells.map(({ value }) => value));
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
        rotate: slanted ? 30 : 0,
        width: slanted ? 140 : groupWidth,
        overflow: slanted ? 'truncate' : 'break',
      },
    },
    yAxis: {
      ...axis,
      type: 'value',
      min: 0,
      max: metric.kind === 'share' ? shareAxisMax(values) : undefined,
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
    dataZoom:
      total > fitting
        ? [
            {
              type: 'slider',
              show: scrolls,
              startValue: first,
              endValue: first + fitting - 1,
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
