import { formatShare } from '../../engine/study/metrics';
import type { RunResult } from '../../engine/study/result';
import type { BarSeriesOption, ChartOption } from './echarts';
import { SLOTS, slotShares } from './run-figures';
import {
  axisStyle,
  barStyle,
  baseOption,
  type Canvas,
  legendHeight,
  legendStyle,
  LETTER_WIDTH,
} from './theme';

const ROW_HEIGHT = 20;
const AXIS_HEIGHT = 44;
const NAMES = SLOTS.map(({ name }) => name);

export function slotsChartHeight(bars: number, width: number): number {
  return legendHeight(NAMES, width) + bars * ROW_HEIGHT + AXIS_HEIGHT;
}

/** A bar for each run, divided by where its issue slots went. */
export function slotsChart(
  bars: readonly { name: string; result: RunResult }[],
  { theme, width }: Canvas,
): ChartOption {
  const shares = bars.map(({ result }) => slotShares(result));
  const longest = Math.max(...bars.map(({ name }) => name.length));
  const labelWidth = Math.min(longest * LETTER_WIDTH, width / 3);
  const axis = axisStyle(theme);
  return {
    ...baseOption(theme),
    legend: legendStyle(theme),
    grid: {
      top: legendHeight(NAMES, width),
      left: labelWidth + 10,
      right: 20,
      bottom: AXIS_HEIGHT,
    },
    xAxis: {
      ...axis,
      type: 'value',
      max: 1,
      name: 'Share of all lanes × cycles',
      nameGap: 26,
      axisLabel: { ...axis.axisLabel, formatter: (share: number) => `${Math.round(share * 100)}%` },
    },
    yAxis: {
      ...axis,
      type: 'category',
      inverse: true,
      data: bars.map(({ name }) => name),
      axisLabel: {
        color: theme.text,
        fontSize: 11,
        interval: 0,
        width: labelWidth,
        overflow: 'truncate',
      },
    },
    series: SLOTS.map(({ name, fill, hatch }, cause): BarSeriesOption => ({
      type: 'bar',
      stack: 'slots',
      name,
      data: shares.map((run) => run[cause].share),
      itemStyle: barStyle(theme, fill, hatch),
      barCategoryGap: '25%',
      tooltip: { valueFormatter: (share) => formatShare(Number(share)) },
    })),
  };
}
