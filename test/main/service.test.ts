import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ProcessSimulator } from '../../main/runs/process-simulator';
import { declaredTypes, sourceNames } from '../../main/service/declarations';
import { openWorkbench } from './open-workbench';
import { definitionOf, resultOf, SCALE_PTX, scaleWorkload, scratchFolder } from './support';

const statuses = (workbench) => workbench.view().runs.map(({ result }) => result.status);

test.each([
  ['constructor', {}, /no such request/],
  ['openProject', { path: 7 }, /path/],
  [
    'saveStudy',
    { id: 1, name: 'x', notes: '', definition: definitionOf(['a', 'a'], ['gto']) },
    /twice/,
  ],
  [
    'importUpload',
    { open: 'a.ptx', files: [{ name: '../a.ptx', base64: '' }] },
    /not a file's name/,
  ],
  ['exportReport', { path: 'notes.txt' }, /format/],
  ['renderReport', { format: 'csv' }, /no results yet/],
])('refuses a bad %s', async (name, input, message) => {
  await expect(openWorkbench(scratchFolder()).ask(name, input)).rejects.toThrow(message);
});

test('cancelling keeps the finished runs, and kills the worker', async () => {
  let [sent, killed] = [0, 0];
  const firstTaskOnly = new ProcessSimulator((listener) => ({
    send: () => sent++ || listener.message({ kind: 'result', result: resultOf('', '') }),
    kill: () => killed++,
  }));
  const { workbench, ask, edit } = openWorkbench(scratchFolder(), firstTaskOnly);
  const running = ask('run');
  await expect.poll(() => workbench.view().progress).toMatchObject({ done: 1, total: 16 });
  await expect(edit({ size: 'tiny' })).rejects.toThrow(/is running/);
  await Promise.all([ask('cancel'), running]);
  expect([statuses(workbench), killed, workbench.view().progress]).toEqual([
    ['verified'],
    1,
    undefined,
  ]);
});

test('the project runs its own copies once the originals are gone', async () => {
  const files = { 'scale.ptx': SCALE_PTX, 'scale.json': scaleWorkload(), 'g.txt': '0 1\n1 2\n' };
  const folder = scratchFolder(files);
  const { workbench, ask, edit } = openWorkbench(folder);
  const { workload } = await ask('importFile', { path: join(folder, 'scale.json') });
  const graph = await ask('configureWorkload', { text: `bfs:graph=${join(folder, 'g.txt')}` });
  await edit({ ...definitionOf([], ['gto']), workloads: [workload, graph] });
  for (const name of Object.keys(files)) rmSync(join(folder, name));

  const changed = await ask('configureWorkload', {
    text: `${graph.text}:source=0`,
    replacing: graph.name,
  });
  await edit({ workloads: [workload, changed] });
  await ask('saveProjectAs', { path: join(folder, 'copy.warpbench') });
  await ask('run');
  expect(statuses(workbench)).toEqual(['verified', 'verified']);
});

test('bad input found while running fails that run with its message', async () => {
  const launches = [{ kernel: 'missing', grid: [1], block: [1] }];
  const folder = scratchFolder({
    'scale.ptx': SCALE_PTX,
    'scale.json': scaleWorkload({ launches }),
  });
  const { workbench, ask, edit } = openWorkbench(folder);
  const { workload } = await ask('importFile', { path: join(folder, 'scale.json') });
  const definition = definitionOf(['nqu'], ['gto']);
  await edit({ ...definition, workloads: [workload, ...definition.workloads] });
  await ask('run');
  expect(statuses(workbench)).toEqual(['failed', 'verified']);
  expect(workbench.view().runs[0].result.reason).toContain('missing');
});

test('studies have distinct names, and a deleted one can be restored', async () => {
  const { workbench, ask } = openWorkbench(scratchFolder());
  const names = () =>
    workbench
      .view()
      .studies.map(({ name }) => name)
      .slice(1);
  await ask('addStudy', { name: 'A' });
  await ask('addStudy', { name: 'A' });
  const { study } = workbench.view();
  await expect(ask('saveStudy', { ...study, name: 'A' })).rejects.toThrow(/Another study/);
  await ask('deleteStudy', { id: study.id });
  expect(names()).toEqual(['A']);
  await ask('restoreStudy', { id: study.id });
  expect([names(), workbench.view().study]).toEqual([['A', 'A 2'], study]);
});

test('a project that cannot be opened leaves the open one, and does not stop the next launch', async () => {
  const folder = scratchFolder({
    'notes.warpbench': 'not a database, but long enough to be read as one',
  });
  const mine = join(folder, 'mine.warpbench');
  const { workbench, ask } = openWorkbench(folder);
  await ask('newProject', { path: mine });
  await expect(ask('openProject', { path: join(folder, 'notes.warpbench') })).rejects.toThrow(
    /not a Warpbench/,
  );
  const before = readFileSync(mine);
  await expect(ask('newProject', { path: mine })).rejects.toThrow(/is the open project/);
  await ask('saveProjectAs', { path: mine });
  expect(readFileSync(mine).equals(before)).toBe(true);
  await workbench.close();

  rmSync(mine);
  const next = openWorkbench(folder).workbench;
  const events = [];
  next.subscribe((event) => events.push(event));
  next.refresh();
  expect(events).toMatchObject([
    { view: { project: { name: 'Getting started' } } },
    { type: 'error', message: expect.stringContaining('mine.warpbench') },
  ]);
});

test.each([
  ['_Z5saxpyPKfS0_Pffi', 'const float*, const float*, float*, float, int'],
  ['_Z1kP4NodePbS1_S0_m', 'Node*, bool*, bool*, Node*, unsigned long'],
  ['_Z4nonev', ''],
  ['_Z4scanIfEvPT_', undefined],
  ['plain', undefined],
])('%s takes %s', (name, types) => {
  expect(
    declaredTypes(name)
      ?.map(({ text }) => text)
      .join(', '),
  ).toBe(types);
});

test("parameters take the source's names, unless there is any doubt", () => {
  const cuda = `// __global__ void k(int old, int older)
    __global__ void __launch_bounds__(64, 2) k(const float *__restrict__ x, /* rows, all */ int n[]) {}
    __global__ void twice(int a) {} __global__ void twice(float b) {}
    __global__ void unnamed(unsigned int) {}`;
  expect(sourceNames(cuda, 'k', 2)).toEqual(['x', 'n']);
  expect(sourceNames(cuda, 'k', 3)).toBeUndefined();
  expect(sourceNames(cuda, 'twice', 1)).toBeUndefined();
  expect(sourceNames(cuda, 'unnamed', 1)).toBeUndefined();
});
