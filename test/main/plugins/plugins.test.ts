import Sqlite from 'better-sqlite3';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { MemoryFiles } from '../../../main/files';
import { loadPlugins } from '../../../main/plugins/load';
import { openWorkbench } from '../open-workbench';
import { definitionOf, scratchFolder, warpbench } from '../support';
import { tattling, TUTORIAL } from './support';

const COMPARE =
  'compare --workloads spmv:size=128 --set sm.count=1 --designs gto,fair-share --plugin p.ts --size tiny --jobs 1 --json';
const load = (source) =>
  loadPlugins([join(scratchFolder({ 'p.ts': source }), 'p.ts')], new MemoryFiles());
const lineOf = (text) => TUTORIAL.split('\n').findIndex((line) => line.includes(text)) + 1;

test("the tutorial's code is the example's, in under 40 lines", () => {
  expect(TUTORIAL).toBe(readFileSync('docs/examples/fair-share.ts', 'utf8'));
  expect(TUTORIAL.split('\n').length).toBeLessThan(40);
});

test('a plugin has one hash however its file was saved', async () => {
  const crlf = TUTORIAL.replaceAll('\n', '\r\n');
  const sources = [TUTORIAL, `\uFEFF${crlf}`, Buffer.from(`\uFEFF${crlf}`, 'utf16le')];
  const hashes = await Promise.all(sources.map(async (source) => (await load(source))[0].source));
  expect(new Set(hashes).size).toBe(1);
});

test.each([
  ['a syntax error', TUTORIAL.replace('pick(ready:', 'pick(ready::'), `p.ts:${lineOf('pick(')}:`],
  ['a throw', `\n\nthrow new Error('no');`, 'p.ts:3: no'],
  ['another import', `import { x } from './other';\nx();`, "only 'warpbench', not './other'"],
  ['no policy', 'export const x = 1;', 'exports no policy'],
  ['a bundled id', TUTORIAL.replace("'fair-share'", "'gto'"), 'taken by a bundled policy'],
  ['an id that is no word', TUTORIAL.replace("'fair-share'", "'a+b'"), 'id: must be letters'],
  ['an unknown slot', TUTORIAL.replace("'scheduler'", "'scheduling'"), 'slot: '],
  [
    'a default out of range',
    TUTORIAL.replace('default: 8', 'default: 0'),
    'parameters.quantum.default: must lie',
  ],
  ['no build', TUTORIAL.replace('build:', 'built:'), 'build: must be a function'],
])('a plugin with %s is refused', (_, source, reason) =>
  expect(load(source)).rejects.toThrow(reason),
);

test('editing a plugin makes its own runs again, and no others', () => {
  const folder = scratchFolder({ 'p.ts': `${TUTORIAL}console.log('loading');` });
  const compare = () => {
    const { stdout, stderr } = warpbench(folder, `${COMPARE} --project p.warpbench`);
    return [
      /Reused (\d)/.exec(stderr)?.[1],
      JSON.parse(stdout).results[1].counters['fair-share.overtakes'],
    ];
  };
  const [, overtakes] = compare();
  expect([overtakes > 0, compare()]).toEqual([true, ['2', overtakes]]);
  writeFileSync(join(folder, 'p.ts'), TUTORIAL.replace('overtakes++', 'overtakes += 2'));
  expect(compare()).toEqual(['1', 2 * overtakes]);
});

test("a plugin's top level is run afresh for each run", () => {
  const source = `let builds = 0;\n${TUTORIAL.replace('counters }) => ({', 'counters }) => ({ finish: ((n) => () => (counters.overtakes = n))(++builds),')}`;
  const { stdout } = warpbench(scratchFolder({ 'p.ts': source }), `${COMPARE} --workloads nqu`);
  expect(
    JSON.parse(stdout).results.map(({ counters }) => counters['fair-share.overtakes']),
  ).toEqual([undefined, 1, undefined, 1]);
});

test('a plugin that throws fails its run with the line', () => {
  const folder = scratchFolder({
    'p.ts': TUTORIAL.replace('return context;', "throw new Error('oops');"),
  });
  const { stdout, status } = warpbench(folder, COMPARE);
  const [, { reason }] = JSON.parse(stdout).results;
  expect([status, reason]).toEqual([1, `p.ts:${lineOf('return context;')}: oops`]);
});

test.each([
  [
    'issues a context that is not ready',
    ['ready.lowest(this.rank)', '(this.first ??= ready.oldest())'],
    /not among its candidates/,
  ],
  ['is random', ['ready.lowest(this.rank)', 'ready.lowest(Math.random)'], /measured differently/],
  ['counts no number', ['overtakes++', 'overtakes = NaN'], /ended as NaN/],
  [
    'never applies',
    ['departures:', "notApplicable: () => 'no', departures:"],
    /applied to no kernel/,
  ],
])('check finds a policy that %s', (_, [right, wrong], fault) => {
  const { status, stdout } = warpbench(
    scratchFolder({ 'p.ts': TUTORIAL.replace(right, wrong) }),
    'check --plugin p.ts --kernels 3',
  );
  expect([status, stdout]).toEqual([1, expect.stringMatching(fault)]);
});

describe("a project's plugin", () => {
  /** As it might come from a colleague: one of its runs is missing. */
  function received() {
    const folder = scratchFolder();
    const [project, mark] = ['p.warpbench', 'ran'].map((name) => join(folder, name));
    writeFileSync(join(folder, 'p.ts'), tattling(mark));
    warpbench(folder, `${COMPARE} --workloads nqu --project p.warpbench`);
    const change = (statement) => new Sqlite(project).exec(statement).close();
    change('DELETE FROM requests WHERE run = 4; DELETE FROM runs WHERE id = 4');
    for (const name of ['p.ts', 'ran']) rmSync(join(folder, name));
    return { folder, project, change, hasRun: () => existsSync(mark) };
  }

  test('runs in the terminal only with --trust-plugins', () => {
    const { folder, hasRun } = received();
    warpbench(folder, 'report p.warpbench --out r.html');
    expect(readFileSync(join(folder, 'r.html'), 'utf8')).toContain('fair-share:quantum=8');
    const refused = warpbench(folder, 'resume p.warpbench');
    expect([refused.status, refused.stderr, hasRun()]).toEqual([
      2,
      expect.stringContaining('--trust-plugins'),
      false,
    ]);
    expect([warpbench(folder, 'resume p.warpbench --trust-plugins').status, hasRun()]).toEqual([
      0,
      true,
    ]);
  });

  test('is shown, listed and swept over by the service without being run, until it is allowed', async () => {
    const { folder, project, hasRun } = received();
    const { workbench, ask } = openWorkbench(folder);
    await ask('openProject', { path: project });
    const { machine } = definitionOf([], ['gto']);
    expect(await ask('checkDesign', { text: 'fair-share', machine })).toContain('quantum=8');
    const axes = [{ name: 'fair-share:quantum', values: '4,8' }];
    expect(await ask('countSweep', { axes, seeds: 1 })).toMatchObject({ runs: 6, stored: 3 });
    await ask('run');
    expect([workbench.view().runs.length, hasRun()]).toEqual([3, false]);

    const [{ source }] = await ask('pluginStates');
    await ask('allowPlugin', { source, allowed: true });
    await ask('run');
    expect([workbench.view().runs.length, hasRun()]).toEqual([4, true]);
  });

  test.each([
    [
      'source',
      "UPDATE files SET content = CAST(content || ' ' AS BLOB) WHERE CAST(content AS TEXT) LIKE 'import%'",
      'is damaged in a file',
    ],
    [
      'declaration',
      `UPDATE studies SET definition = replace(definition, '"default":8', '"default":9')`,
      'no longer declares',
    ],
  ])('is refused if its stored %s has been changed', (_, statement, reason) => {
    const { folder, change } = received();
    change(statement);
    expect(warpbench(folder, 'resume p.warpbench --trust-plugins --jobs 1').stderr).toContain(
      reason,
    );
  });
});
