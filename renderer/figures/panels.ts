import type { ChartOption } from './echarts';
import { axisStyle, baseOption, type Canvas } from './theme';

/** In pixels. Side by side has the same column of names, so that panels lie under their designs. */
export const NAME_COLUMN = 210;
const PAPER_MARGIN = 52;
const GAP = 24;

export interface Panel {
  design: string;
  colour: number;
}

interface Axes {
  x: {
    type: 'category' | 'value';
    name: string;
    data?: string[];
    max?: number;
    splitNumber?: number;
    axisLabel: object;
  };
  yName: string;
  /** A share, from 0 to 1. */
  yMax: number;
  top?: number;
}

/** A row of plots, one for each design, all with the same axes. */
export function linkedPanels(
  panels: readonly Panel[],
  { theme, width }: Canvas,
  { x, yName, yMax, top = 8 }: Axes,
): ChartOption {
  const margin = theme.still ? PAPER_MARGIN : NAME_COLUMN;
  const pitch = (width - margin) / panels.length;
  const axis = axisStyle(theme);
  const percent = (share: number) => `${+(share * 100).toFixed(1)}%`;
  return {
    ...baseOption(theme),
    grid: panels.map((_, at) => ({
      left: margin + at * pitch + GAP / 2,
      width: pitch - GAP,
      top,
      bottom: theme.still ? 58 : 40,
      outerBoundsMode: 'none',
    })),
    xAxis: panels.map(({ design }, gridIndex) => ({
      ...axis,
      ...x,
      gridIndex,
      // On the screen, the column's heading names the design.
      name: theme.still ? `${x.name}\n${design}` : x.name,
      nameGap: 24,
      nameTextStyle: { ...axis.nameTextStyle, lineHeight: 14 },
      nameTruncate: { maxWidth: pitch - 4 },
      splitLine: { show: false },
      axisLabel: { ...axis.axisLabel, hideOverlap: true, ...x.axisLabel },
    })) as ChartOption['xAxis'],
    yAxis: panels.map((_, gridIndex) => ({
      ...axis,
      type: 'value',
      gridIndex,
      min: 0,
      max: yMax,
      interval: yMax / (Math.round(yMax * 10) % 4 ? 2 : 4),
      name: gridIndex ? undefined : yName,
      nameGap: 44,
      axisLine: { show: false },
      axisLabel: { ...axis.axisLabel, show: !gridIndex, formatter: percent },
    })),
  };
}
