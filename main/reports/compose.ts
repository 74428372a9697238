import {
  compare,
  type Comparison,
  type Grid,
  indexRuns,
  isSound,
  meanCaveat,
  valueOf,
} from '../../engine/study/comparison';
import { formatMetric, METRICS, SPEEDUP } from '../../engine/study/metrics';
import { gridOf } from '../../preload/grid';
import type { DesignEntry } from '../../preload/study';
import { plural } from '../../preload/words';
import { comparisonPages } from '../../renderer/figures/comparison-chart';
import { explain } from '../../renderer/figures/explanation';
import { MOST_GROUPED, rankingFigure } from '../../renderer/figures/ranking-chart';
import {
  cellText,
  MOST_REMARKS,
  policyNotes,
  reasonLines,
  runsTable,
  SLOTS,
  statusSummary,
  studyWarnings,
  SUMMARY_METRICS,
} from '../../renderer/figures/run-figures';
import { slotsFigure } from '../../renderer/figures/slots-chart';
import { comparisonTitle, meanLabel } from '../../renderer/figures/value-axis';
import { sweepBlocks, sweepSummary } from '../sweep/report';
import { APP_VERSION, ENGINE_VERSION } from '../version';
import type { Report } from '.';
import {
  type Block,
  chunks,
  figureBlock,
  heading,
  paragraph,
  type ReportDocument,
} from './document';
import { methodSection } from './method';

const CHARTED = METRICS.filter(({ id }) => id === 'speedup' || id === 'simdEfficiency');
/** A larger study has each design explained only where it does best and worst. */
const MOST_EXPLAINED = 24;
const BARS_IN_A_FIGURE = 32;

function glossary(title: string, terms: readonly { name: string; definition: string }[]): Block {
  const entries = terms.map(({ name, definition }) => ({ term: name, lines: [definition] }));
  return { kind: 'definitions', entries, folded: title };
}

function metricSection(comparison: Comparison, entries: DesignEntry[]): Block[] {
  const { metric, designs, rows, means, meanOver } = comparison;
  const title = comparisonTitle(comparison);
  const about = [metric.definition, meanCaveat(comparison) ?? []].flat().join(' ');
  const hasMean = rows.length > 1;
  const values = rows.map(({ workload, cells }) => [
    workload,
    ...cells.map((cell) => cellText(metric, cell)),
  ]);
  if (hasMean)
    values.push([meanLabel(comparison), ...means.map((mean) => formatMetric(metric, mean))]);
  const figures =
    designs.length > MOST_GROUPED && meanOver.length
      ? [rankingFigure(comparison, entries, hasMean ? undefined : rows[0].workload)]
      : comparisonPages(comparison, entries);
  return [
    heading(title),
    ...paragraph(about, 'muted'),
    ...figures.map(figureBlock),
    {
      kind: 'table',
      caption: `${title}. ${about}`,
      headings: ['Workload', ...designs],
      rows: values,
      endsWithMean: hasMean,
    },
  ];
}

/** Each run that has a speedup, with the baseline's, by workload. */
function pairsOf(grid: Grid) {
  const find = indexRuns(grid.runs);
  return grid.workloads.flatMap((workload) =>
    grid.designs.flatMap((design) => {
      const [run, baseline] = [find(workload, design), find(workload, grid.baseline)];
      const speedup = valueOf(SPEEDUP, run, baseline);
      if (!run || !baseline || run === baseline || !speedup) return [];
      return { result: run.result, reference: baseline.result, speedup };
    }),
  );
}

function causesSection(grid: Grid): Block[] {
  const all = pairsOf(grid);
  const extremes = new Set(
    grid.designs.flatMap((design) => {
      const own = all
        .filter(({ result }) => result.design === design)
        .sort((a, b) => a.speedup - b.speedup);
      return [own[0], own.at(-1)];
    }),
  );
  const pairs = all.length > MOST_EXPLAINED ? all.filter((pair) => extremes.has(pair)) : all;
  const groups = grid.workloads
    .map((workload) => ({
      workload,
      own: pairs.filter(({ result }) => result.workload === workload),
    }))
    .filter(({ own }) => own.length);
  // With one design there is nothing to explain, but its slots still went somewhere.
  const lone =
    grid.designs.length === 1 ? grid.runs.map(({ result }) => result).filter(isSound) : [];
  const bars = [
    ...lone.map((result) => ({ result, whole: result.cycles })),
    ...groups.flatMap(({ own }) =>
      [own[0].reference, ...own.map(({ result }) => result)].map((result) => ({
        result,
        whole: own[0].reference.cycles,
      })),
    ),
  ].map((bar) => ({ ...bar, name: `${bar.result.workload}: ${bar.result.design}` }));
  if (!bars.length) return [];
  const entries = groups.map(({ workload, own }) => ({
    term: workload,
    lines: own.map(({ result, reference }) => explain(result, reference).join(' ')),
  }));
  return [
    heading('Where the issue slots went'),
    ...paragraph(
      "Each lane of each issue slot in each cycle goes to exactly one cause, and a run's cycles are shared out in the same proportions." +
        (pairs.length < all.length ? ' Each design is shown where it does best and worst.' : ''),
      'muted',
    ),
    ...chunks(bars, BARS_IN_A_FIGURE).map((some, at) =>
      figureBlock(slotsFigure(some, at ? `issue-slots-${at + 1}` : undefined)),
    ),
    { kind: 'definitions', entries },
    glossary('The causes', SLOTS),
  ];
}

function runsSection({ runs }: Grid): Block[] {
  const about = "A verified run's output equals its reference; an unchecked run has none.";
  return [
    heading('Runs'),
    ...paragraph(about, 'muted'),
    { kind: 'table', caption: `Runs. ${about}`, ...runsTable(runs), textColumns: 3 },
    ...reasonLines(runs).flatMap((line) => paragraph(line, 'warning')),
    glossary('The metrics', SUMMARY_METRICS),
  ];
}

/** As in "4 workloads × 4 designs: 16 verified. Simulated by…". */
export function summaryOf(report: Report): string {
  const { study, runs } = report;
  const grid = gridOf(study.definition, runs);
  const versions = [...new Set(runs.map(({ engineVersion }) => engineVersion))];
  const counts = study.definition.sweep
    ? sweepSummary(report)
    : `${plural(grid.workloads.length, 'workload')} × ${plural(grid.designs.length, 'design')}: ${statusSummary(grid)}`;
  return `${counts}. Simulated by engine ${versions.join(' and ')}; reported by Warpbench ${APP_VERSION}.`;
}

export function compose(report: Report): ReportDocument {
  const { name, notes, definition } = report.study;
  const opening = [...paragraph(summaryOf(report), 'muted'), ...paragraph(notes)];
  if (definition.sweep)
    return { title: name, blocks: [...opening, ...sweepBlocks(report), ...methodSection(report)] };
  const grid = gridOf(definition, report.runs);
  const remarks = policyNotes(grid.runs);
  const hasManyRemarks = remarks.length > MOST_REMARKS;
  return {
    title: name,
    blocks: [
      ...opening,
      ...studyWarnings(grid, ENGINE_VERSION, { remarks: !hasManyRemarks }).flatMap((warning) =>
        paragraph(warning, 'warning'),
      ),
      ...paragraph(
        hasManyRemarks &&
          `Policies made ${remarks.length} remarks, such as where they could not act. They follow the runs.`,
        'warning',
      ),
      ...CHARTED.flatMap((metric) => metricSection(compare(grid, metric), definition.designs)),
      ...causesSection(grid),
      ...runsSection(grid),
      ...(hasManyRemarks
        ? [heading('Remarks by policies', 3), ...remarks.flatMap((remark) => paragraph(remark))]
        : []),
      ...methodSection(report),
    ],
  };
}
