import { formatShare } from '../../engine/study/metrics';
import type { RunResult } from '../../engine/study/result';
import type { Figure } from './figure';
import { linkedPanels, type Panel } from './panels';
import { laneBins } from './run-figures';
import { barStyle, designLook, shareAxisMax } from './theme';

const MOST_BINS = 32;

/** For each run, the share of issues by how many threads they carried, on the same axes. */
export function lanesFigure(panels: readonly (Panel & { result?: RunResult })[]): Figure {
  const widest = Math.max(
    ...panels.map(({ result }) => result?.activeLanes.findLastIndex(Boolean) ?? 0),
  );
  const hasEmpty = panels.some(({ result }) => result?.activeLanes[0]);
  const histograms = panels.map(({ result }) =>
    laneBins(result ?? { activeLanes: [] }, MOST_BINS, { widest, hasEmpty }),
  );
  const shares = histograms.flat().map(({ share }) => share);
  const names = histograms[0].map(({ name }) => name);
  const every = widest > MOST_BINS ? 8 : 4;
  return {
    name: 'active-lanes',
    title: 'Active lanes',
    height: () => 200,
    option: (canvas) => ({
      ...linkedPanels(panels, canvas, {
        x: {
          type: 'category',
          data: names,
          name: 'Active threads in the issue',
          axisLabel: { interval: (at: number) => !at || (names.length - 1 - at) % every === 0 },
        },
        yName: 'Share of issues',
        yMax: shareAxisMax(shares) ?? Math.max(0.1, Math.ceil(Math.max(...shares) * 10) / 10),
      }),
      series: panels.map(({ design, colour }, at) => ({
        type: 'bar',
        name: design,
        xAxisIndex: at,
        yAxisIndex: at,
        data: histograms[at].map(({ share }) => share),
        itemStyle: barStyle(canvas.theme, { ...designLook(canvas.theme, colour), texture: 0 }),
        barCategoryGap: '15%',
        tooltip: { valueFormatter: (share) => formatShare(Number(share)) },
      })),
    }),
  };
}
