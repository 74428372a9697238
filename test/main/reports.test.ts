import { parse } from 'csv-parse/sync';
import { mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { MemoryFiles } from '../../main/files';
import { exportReport, renderReport } from '../../main/reports';
import { reproducingCommand } from '../../main/reports/method';
import { definitionOf, runOf, scratchFolder } from './support';

function reportOf(name, changes = {}) {
  const definition = definitionOf([name, 'bfs'], ['pdom+gto', 'tbc+gto']);
  const runs = [
    runOf(name, 'pdom+gto', { cycles: 300, counters: { offset: -5 } }),
    runOf(name, 'tbc+gto', { cycles: 200 }),
    runOf('bfs', 'pdom+gto'),
    runOf('bfs', 'tbc+gto', { status: 'wrong', reason: name, cycles: 7, ...changes }),
  ];
  return { study: { name, notes: name, definition }, runs, files: new MemoryFiles() };
}

test('HTML is self-contained, and says what was run and what the means leave out', async () => {
  const html = await renderReport('html', reportOf('mum'));
  expect(html).not.toMatch(/<script|<link|src=|url\((?!#)/);
  expect(html.match(/<svg/g)).toHaveLength(3);
  for (const text of ['1.500×', '3 verified, 1 wrong', 'leaves out bfs', 'Fung', 'sm.count'])
    expect(html).toContain(text);
  expect(html).toContain('Another version of the engine made 4');
  expect(html).toContain('border-collapse');
});

test.each(['html', 'svg'])("users' text stays text in %s", async (format) => {
  const page = await renderReport(format, reportOf('"><img onerror=x></text></style>'));
  expect(page).not.toContain('<img');
  expect(page).toMatch(/(&lt;|&#60;)img/);
});

test.each(['=1+1', '+A1', '-2+3', '@SUM(A1)', '\t=1'])(
  'CSV makes no formula of %j',
  async (name) => {
    const rows = parse(await renderReport('csv', reportOf(name)), { columns: true });
    expect(rows[0]).toMatchObject({ workload: `'${name}`, offset: '-5' });
    expect(rows[1]).toMatchObject({ design: 'tbc+gto', cycles: '200', speedup: '1.5' });
    expect(rows[3]).toMatchObject({ status: 'wrong', reason: `'${name}`, cycles: '', speedup: '' });
  },
);

test('the reproducing command has the baseline first, and quotes for the shell', () => {
  const changes = {
    baseline: 'lrr',
    machine: { base: 'fermi', overrides: ['sm.count=2'] },
    limits: { maxCycles: 9 },
  };
  expect(reproducingCommand(definitionOf(["it's $(x).json"], ['gto', 'lrr'], changes))).toBe(
    `warpbench compare --workloads 'it'\\''s $(x).json' --designs lrr,gto --machine fermi ` +
      '--set sm.count=2 --size tiny --max-cycles 9',
  );
});

test('an export that fails leaves nothing behind', async () => {
  const folder = scratchFolder();
  mkdirSync(join(folder, 'taken.csv'));
  await expect(exportReport(join(folder, 'taken.csv'), reportOf('mum'))).rejects.toThrow(
    /Cannot write/,
  );
  expect(readdirSync(folder)).toEqual(['taken.csv']);
});
