import { resolveParameters } from '../engine/parameters';
import { resolveDesign } from '../engine/study/design';
import type { RunResult } from '../engine/study/result';
import { simulate } from '../engine/study/simulate';
import type { Workload } from '../engine/study/workload';
import { WORKLOADS } from './index';

/** The generated parts of docs/benchmarks.md, by the name in their markers. */
export function tables(onRun: (result: RunResult) => void): Record<string, string> {
  const results = WORKLOADS.map((workload) => {
    const result = measure(workload);
    onRun(result);
    if (result.status !== 'verified') throw new Error(`${workload.id}: ${result.reason}`);
    return result;
  });
  return {
    suite: suiteTable(),
    measurements: measurementTable(results),
    parameters: parameterTable(),
  };
}

function measure({ id, parameters, prepare }: Workload): RunResult {
  const job = prepare('small', resolveParameters({ id, settings: new Map() }, parameters));
  return simulate(id, job, resolveDesign('pdom+gto', { base: 'fermi', overrides: [] })).result;
}

function suiteTable(): string {
  return markdown(
    ['Id', 'What it does'],
    WORKLOADS.map(({ id, description, provenance }) => [
      `\`${id}\``,
      `${description} ${provenance}`,
    ]),
  );
}

function measurementTable(results: RunResult[]): string {
  const rows = results.map(
    ({ workload, warpInstructions, cycles, simdEfficiency, counters, kernels }) => {
      const longest = kernels.reduce((a, b) => (b.cycles > a.cycles ? b : a));
      return [
        `\`${workload}\``,
        warpInstructions.toLocaleString('en-US'),
        cycles.toLocaleString('en-US'),
        percent(simdEfficiency),
        percent(counters['l1.misses'] / counters['l1.accesses']),
        percent(longest.occupancy),
        longest.limitedBy.join(', '),
      ];
    },
  );
  const heading = [
    'Id',
    'Warp instructions',
    'Cycles',
    'SIMD efficiency',
    'L1 miss rate',
    'Occupancy',
    'Limited by',
  ];
  const under = results.filter(({ simdEfficiency }) => simdEfficiency < 0.6).length;
  const over = results.filter(({ simdEfficiency }) => simdEfficiency > 0.95).length;
  return `${markdown(heading, rows)}\n\n${under} are under 60% SIMD efficiency, and ${over} are over 95%.`;
}

function parameterTable(): string {
  const rows = WORKLOADS.flatMap(({ id, parameters }) =>
    Object.entries(parameters)
      .filter(([key]) => key !== 'seed')
      .map(([key, parameter]) => {
        const choices =
          parameter.type === 'choice' ? ` One of ${parameter.choices.join(', ')}.` : '';
        return [`\`${id}:${key}\``, String(parameter.default), parameter.summary + choices];
      }),
  );
  return markdown(['Parameter', 'Default', 'Meaning'], rows);
}

function percent(share: number): string {
  return `${(100 * share).toFixed(1)}%`;
}

function markdown(heading: string[], rows: string[][]): string {
  const line = (cells: string[]) =>
    `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  const lines = [heading, heading.map(() => '---'), ...rows].map(line);
  return ['<!-- prettier-ignore -->', ...lines].join('\n');
}
