import fc from 'fast-check';
import { expect, test } from 'vitest';
import { resolveDesign } from '../../engine/study/design';
import { noMeasurements, SLOT_CAUSES } from '../../engine/study/result';
import { capacitiesOf } from '../../main/service/capacities';
import { activityPoints } from '../../renderer/figures/activity-chart';
import { explain } from '../../renderer/figures/explanation';
import { causeRows, kernelRows, metricRows, resourceRows } from '../../renderer/figures/run-rows';
import { resultOf, runOf } from '../main/support';

/** What a run on `lanes` lanes measures, given its cycles by cause. */
function spending(cyclesByCause, changes = {}, lanes = 32) {
  const slots = Object.entries(cyclesByCause).map(([cause, cycles]) => [cause, cycles * lanes]);
  const issueSlots = { ...noMeasurements().issueSlots, ...Object.fromEntries(slots) };
  return { cycles: Object.values(cyclesByCause).reduce((a, b) => a + b), issueSlots, ...changes };
}

const explained = (own, usual) => explain(resultOf('w', 'new', own), resultOf('w', 'old', usual));

test('the sentences say what was saved and what was paid, with what moved along', () => {
  const usual = spending(
    { useful: 2000, divergence: 6000, memory: 2000 },
    { simdEfficiency: 0.25, counters: { 'l1.misses': 100 } },
  );
  const own = spending(
    { useful: 2000, divergence: 2000, memory: 3000, regrouping: 900, fetch: 100 },
    { simdEfficiency: 0.5, counters: { 'l1.misses': 150 } },
  );
  expect(explained(own, usual)).toEqual([
    'new takes 2,000 fewer cycles than old (1.250×).',
    'It saves 4,000 cycles in lanes masked by divergence (SIMD efficiency 50.0%, against 25.0%). ' +
      'It pays 1,000 cycles in waiting for memory (50% more L1 misses) and 900 in waiting to be regrouped. ' +
      'Other causes, together, cost 100.',
  ]);
});

test('a figure that moved against its cause is not offered as the reason', () => {
  const [usual, own] = [
    [100, 90],
    [200, 50],
  ].map(([memory, misses]) => spending({ memory }, { counters: { 'l1.misses': misses } }));
  expect(explained(own, usual)[1]).toBe('It pays 100 cycles in waiting for memory.');
});

test('equal runs, other hardware and a mostly empty machine are each said to be so', () => {
  const usual = spending({ useful: 100, idle: 900 });
  expect(explained(usual, usual)).toEqual([
    'new takes as many cycles as old.',
    'Its issue slots go to much the same causes.',
  ]);
  expect(explained(spending({ useful: 50 }, {}, 64), usual)[0]).toContain('on 64 lanes against 32');
  expect(explained(spending({ useful: 100, idle: 1900 }), usual)[1]).toContain('slowest blocks');
});

test('the cycles in the sentences add up to the difference, to 0.2% of the run', () => {
  const causes = Object.keys(SLOT_CAUSES).map((cause) => [cause, fc.integer({ min: 1, max: 1e6 })]);
  const run = fc.record(Object.fromEntries(causes)).map((cycles) => spending(cycles));
  const addsUp = (own, usual) => {
    const sentences = explained(own, usual)[1].split('. ');
    const amounts = sentences.flatMap((sentence) =>
      (sentence.match(/\d[\d,]*/g) ?? []).map(
        (text) => Number(text.replaceAll(',', '')) * (/save/.test(sentence) ? -1 : 1),
      ),
    );
    const untold = amounts.reduce((left, amount) => left - amount, own.cycles - usual.cycles);
    // With no cause worth naming, each of them may have moved by that much.
    return (
      Math.abs(untold) <= Math.max(1, 0.002 * usual.cycles) * (amounts.length ? 1 : causes.length)
    );
  };
  fc.assert(fc.property(run, run, addsUp), { seed: 9 });
});

test('differences are from the first run, and never from a wrong one or across versions', () => {
  const runs = [
    runOf('w', 'a', { cycles: 200, simdEfficiency: 0.5 }),
    runOf('w', 'b', { cycles: 150, simdEfficiency: 0.4 }),
    runOf('w', 'c', { cycles: 150 }, 'v2'),
    runOf('w', 'd', { status: 'wrong' }),
  ];
  const [speedup, cycles, efficiency] = metricRows(runs).map(({ cells }) => cells);
  expect(speedup.map(({ text }) => text)).toEqual(['1.000×', '1.333×', '–', '–']);
  expect(cycles).toEqual([
    { text: '200', length: 1 },
    { text: '150', length: 0.75, change: '−25.0%', tone: 'better' },
    { text: '150', length: 0.75 },
    { text: '–' },
  ]);
  expect(efficiency[1]).toMatchObject({ change: '−10.0 pt', tone: 'worse' });
  expect(
    causeRows(runs.toReversed())
      .at(-1)
      .cells.map(({ change }) => change),
  ).toEqual(Array(4).fill(undefined));
});

test("resources are measured against the machine's own capacity", () => {
  const capacities = capacitiesOf(
    resolveDesign('pdom@:dram.clockMHz=1400', { base: 'fermi', overrides: [] }),
  );
  expect(capacities).toEqual({ sms: 15, slices: 12, ports: 12, dramCycles: 12 });
  const counters = { 'l1.accesses': 3000, 'l1.stallCycles': 1500, 'dram.busyCycles': 9000 };
  const run = runOf(
    'w',
    'a',
    spending({ useful: 100, divergence: 100, memory: 800 }, { counters }),
  );
  expect(resourceRows([run], [capacities]).map(({ name, cells }) => [name, cells[0].text])).toEqual(
    [
      ['Busiest', 'DRAM buses'],
      ['Issue slots', '20.0%'],
      ['L1, busy or stalled', '30.0%'],
      ['DRAM buses', '75.0%'],
    ],
  );
});

test('a kernel at two shapes has two tables, matched across designs', () => {
  const shape = (threadsPerBlock) => ({ kernel: 'k', threadsPerBlock, limitedBy: [] });
  const tables = kernelRows([
    runOf('w', 'a', { kernels: [shape(32), shape(64)] }),
    runOf('w', 'b', { kernels: [shape(32)] }),
  ]);
  expect(tables.map(({ rows }) => rows[2].cells.map(({ text }) => text))).toEqual([
    ['32', '32'],
    ['64', '–'],
  ]);
});

test('activity is a share of each bin, the short last one too, and ends with the run', () => {
  const none = Object.fromEntries(Object.keys(SLOT_CAUSES).map((cause) => [cause, [0, 0]]));
  const [useful] = activityPoints({
    cycles: 12,
    binCycles: 8,
    slots: { ...none, useful: [2, 2], idle: [6, 2] },
  });
  expect(useful).toEqual([
    [0, 0.25],
    [8, 0.5],
    [12, 0.5],
  ]);
});
