import { parse } from 'csv-parse/sync';
import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { MemoryFiles } from '../../main/files';
import { exportReport, renderReport } from '../../main/reports';
import { reproducingCommand } from '../../main/reports/method';
import { definitionOf, runOf, SCALE_PTX, scaleWorkload, scratchFolder, warpbench } from './support';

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
  for (const text of ['1.500×', '3 verified, 1 wrong', 'leaves out bfs', 'Fung', 'sm: count=15'])
    expect(html).toContain(text);
  expect(html).toContain('Another version of the engine made 4');
  expect(html).toContain('border-collapse');
});

test.each(['html', 'svg'])("users' text stays text in %s", async (format) => {
  const page = await renderReport(format, reportOf('"><img onerror=x></text></style>'));
  expect(page).not.toContain('<img');
  expect(page).toMatch(/(&lt;|&#60;)img/);
});

test("users' text stays text in Markdown", async () => {
  const markdown = await renderReport('md', reportOf('1. <b>|[x](y)*\n# z'));
  expect(markdown).toContain('\n| 1\\. \\<b\\>\\|\\[x\\](y)\\* \\# z | 1.000× | 1.500× |\n');
  expect(markdown.replace(/```[^]*?```/g, '')).not.toMatch(/^# z|[^\\]<b/m);
});

test("users' text stays text in LaTeX, whose comments hold the method", async () => {
  const latex = await renderReport('tex', reportOf('[a]_1 & 5%\n\\input{x}'));
  expect(latex).toContain(
    '{[}a]\\_1 \\& 5\\% \\textbackslash{}input\\{x\\} & 1.000$\\times$ & 1.500$\\times$ \\\\',
  );
  expect(latex).not.toMatch(/^[^%\n]*\\input\{/m);
  expect(latex).toMatch(/^% warpbench compare/m);
  expect(latex).toMatch(/^% .*Fung/m);
});

test('Markdown links to figures in a folder beside it', async () => {
  const folder = scratchFolder();
  await exportReport(join(folder, 'my (1).md'), reportOf('mum'));
  const links = [
    ...readFileSync(join(folder, 'my (1).md'), 'utf8').matchAll(/^!\[.*\]\(([^ ()]+)\)$/gm),
  ];
  expect(links).toHaveLength(3);
  for (const [, link] of links)
    expect(readFileSync(join(folder, decodeURIComponent(link)), 'utf8')).toMatch(/^<svg/);
});

test('an SVG is any figure by name, and says how to make it again', async () => {
  const svg = (figure) => renderReport('svg', { ...reportOf('mum'), figure });
  expect(await svg('cycles')).toMatch(/<title>Cycles<.*warpbench compare/);
  expect(await svg('issue-slots')).toContain('mum: tbc+gto');
  await expect(svg('nothing')).rejects.toThrow(/no figure "nothing".*issue-slots/);
});

test('the method gives each machine that a design names or changes', async () => {
  const designs = ['pdom', 'tbc@:sm.count=2'];
  const study = { name: 'x', notes: '', definition: definitionOf(['bfs'], designs) };
  const report = {
    study,
    runs: designs.map((design) => runOf('bfs', design)),
    files: new MemoryFiles(),
  };
  expect(await renderReport('html', report)).toContain(
    '<dt>fermi:sm.count=2, where it differs from fermi</dt><dd>sm: count=2</dd>\n',
  );
  const { method } = JSON.parse(await renderReport('json', report));
  expect(Object.values(method.machines).map(({ sm }) => sm.count)).toEqual([15, 2]);
  expect(method.citations.tbc).toContain('Fung');
});

test('the terminal writes a PDF with no Electron', () => {
  const folder = scratchFolder();
  const { status, stderr } = warpbench(
    folder,
    'compare --workloads vecadd --designs gto,lrr --size tiny --jobs 1 --report r.pdf',
  );
  expect([status, /polic/i.test(stderr)]).toEqual([0, false]);
  expect(readFileSync(join(folder, 'r.pdf'), 'latin1')).toMatch(/^%PDF[^]*Roboto[^]*%%EOF\s*$/);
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

test("a report's command runs a workload file whose path has a comma", () => {
  const folder = scratchFolder({ 'a,b.json': scaleWorkload(), 'scale.ptx': SCALE_PTX });
  const command = reproducingCommand(definitionOf(['a,b.json', 'vecadd'], ['gto']));
  const { stdout } = warpbench(folder, `${command.replace('warpbench ', '')} --jobs 1 --json`);
  expect(JSON.parse(stdout).results.map(({ workload }) => workload)).toEqual([
    'a,b.json',
    'vecadd',
  ]);
});
