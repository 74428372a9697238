import Sqlite from 'better-sqlite3';
import { spawnSync } from 'node:child_process';
import {
  chmodSync,
  closeSync,
  copyFileSync,
  lstatSync,
  openSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { writeAtomically } from '../../main/files';
import { Project } from '../../main/project/project';
import { REPORT_FORMATS } from '../../preload/choices';
import { button } from '../e2e/page';
import { openWorkbench } from '../main/open-workbench';
import { cliPath, definitionOf, scratchFolder, warpbench } from '../main/support';
import { expectRefusal, smallDisk, SOON, start, startApp, storedRuns } from './support';

const TINY =
  '--workloads vecadd:size=512 --size tiny --set sm.count=2 --jobs 1 --project p.warpbench';
const COMPARE = `compare ${TINY} --designs gto,lrr`;
const SWEEP = `sweep ${TINY} --designs gto,tbc --seeds 30`;

let sample;

/** Puts a project with two finished runs in the folder. */
function projectIn(folder) {
  const path = join(folder, 'p.warpbench');
  if (sample) writeFileSync(path, sample);
  else expect(warpbench(folder, COMPARE).status).toBe(0);
  sample ??= readFileSync(path);
  return path;
}

/** Every file's content, by name. */
function contentsOf(folder) {
  const files = readdirSync(folder, { recursive: true }).sort();
  const read = (path) => statSync(path).isFile() && readFileSync(path, 'latin1');
  return files.map((name) => [name, read(join(folder, name))]);
}

describe('a full disk', () => {
  test('stops a study, which keeps its runs and resumes once there is room', (context) => {
    const disk = smallDisk(context);
    disk.fill({ leaving: 128 * 1024 });
    const { stderr, status } = warpbench(disk.folder, SWEEP);
    expectRefusal({ stderr, status }, /p\.warpbench cannot be saved, because the disk is full/);
    const kept = storedRuns(join(disk.folder, 'p.warpbench')).length;
    expect(stderr.match(/: verified$/gm)).toHaveLength(kept);
    disk.free();
    expect(warpbench(disk.folder, 'resume p.warpbench --jobs 1')).toMatchObject({
      status: 0,
      stderr: expect.stringContaining(`60 runs, ${kept} stored`),
    });
  });

  test('leaves no half-made project, and is named when it holds the output', (context) => {
    const disk = smallDisk(context);
    const output = openSync(join(disk.folder, 'output'), 'w');
    disk.fill();
    expectRefusal(warpbench(disk.folder, COMPARE), /disk is full/);
    expect(readdirSync(disk.folder)).toEqual(['ballast', 'output']);
    const options = { stdio: ['ignore', output, 'pipe'], encoding: 'utf8' };
    expectRefusal(spawnSync(process.execPath, [cliPath(), 'list', 'machines'], options), /is full/);
    closeSync(output);
  });

  test('leaves earlier exports and projects as they were', async (context) => {
    const disk = smallDisk(context);
    const { ask } = openWorkbench(scratchFolder());
    await ask('openProject', { path: projectIn(scratchFolder()) });
    const exports = REPORT_FORMATS.map((format) => join(disk.folder, `r.${format}`));
    for (const path of exports) await ask('exportReport', { path });
    const project = projectIn(disk.folder);
    disk.fill();
    const before = contentsOf(disk.folder);
    for (const path of [...exports, join(disk.folder, 'new.md')])
      await expect(ask('exportReport', { path })).rejects.toThrow(/disk is full/);
    for (const request of ['saveProjectAs', 'newProject'])
      await expect(ask(request, { path: project })).rejects.toThrow(/disk is full/);
    expect(contentsOf(disk.folder)).toEqual(before);
  });

  test('does not put new figures beside an old Markdown report', async (context) => {
    const disk = smallDisk(context);
    const { workbench, ask, edit } = openWorkbench(scratchFolder());
    await ask('openProject', { path: projectIn(scratchFolder()) });
    const path = join(disk.folder, 'r.md');
    await ask('exportReport', { path });
    await edit({ baseline: 'lrr' });
    await ask('saveStudy', { ...workbench.view().study, notes: '*'.repeat(40_000) });
    disk.fill({ leaving: 64 * 1024 });
    const before = contentsOf(disk.folder);
    await expect(ask('exportReport', { path })).rejects.toThrow(/disk is full/);
    expect(contentsOf(disk.folder)).toEqual(before);
  });
});

test('in a read-only folder a project can be read, exported and saved elsewhere', async (context) => {
  const disk = smallDisk(context);
  const path = projectIn(disk.folder);
  disk.makeReadOnly();
  const elsewhere = scratchFolder();
  expectRefusal(warpbench(disk.folder, SWEEP), /cannot be saved, because .* is read-only/);
  expectRefusal(warpbench(disk.folder, COMPARE.replace('p.warp', 'new.warp')), /read-only/);
  expectRefusal(warpbench(disk.folder, 'report p.warpbench --out r.csv'), /read-only/);
  expect(warpbench(elsewhere, `report ${path} --out r.csv`).status).toBe(0);

  const { workbench, ask, edit } = openWorkbench(elsewhere);
  await ask('openProject', { path });
  expect(workbench.view().runs).toHaveLength(2);
  await expect(edit({ size: 'small' })).rejects.toThrow(/read-only/);
  await ask('saveProjectAs', { path: join(elsewhere, 'mine.warpbench') });
  await edit({ baseline: 'lrr' });
  expect(workbench.view().runs).toHaveLength(2);
});

test('the app and the terminal run one study in one project at once', async (context) => {
  const folder = scratchFolder();
  const path = join(folder, 'p.warpbench');
  const project = Project.open(path, { create: true });
  const sweep = { axes: [], seeds: 100 };
  project.addStudy('Both', definitionOf(['vecadd:size=256'], ['gto'], { sweep }));
  project.close();
  const { page } = await startApp(context, folder, path);
  const commands = [
    start(folder, 'resume p.warpbench --study Both --jobs 1'),
    start(folder, SWEEP),
  ];
  await vi.waitUntil(() => commands[0].log.includes('to simulate'), SOON);
  await button(page, 'Run').click();
  for (const command of commands) expect(await command.ended, command.log).toBe(0);
  await page.getByTestId('summary').getByText('100 verified').waitFor();
  await button(page, 'Run').waitFor();
  expect(await page.getByRole('alert').allInnerTexts()).toEqual([]);
  expect(storedRuns(path).map(({ result }) => result.status)).toEqual(Array(160).fill('verified'));
});

describe('a bad file', () => {
  const execute = (path, sql) => new Sqlite(path).exec(sql).close();

  test('cut short at any length is refused, and left as it is', () => {
    const path = projectIn(scratchFolder());
    const lengths = Array.from({ length: sample.length / 2048 }, (_, at) => at * 2048);
    for (const length of [...lengths, 50, sample.length - 1]) {
      writeFileSync(path, sample.subarray(0, length));
      const open = () => Project.open(path, { create: false }).close();
      expect(open, `${length} bytes`).toThrow(/cut short|not a Warpbench project/);
      expect(readFileSync(path).equals(sample.subarray(0, length))).toBe(true);
    }
  });

  test.each([
    ['cut short', (path) => writeFileSync(path, sample.subarray(0, -100)), /cut short/],
    [
      'a picture',
      (path) => copyFileSync('main/packaging/icon.png', path),
      /not a Warpbench project/,
    ],
    ['a single byte', (path) => writeFileSync(path, 'x'), /not a Warpbench project/],
    ['newer', (path) => execute(path, 'PRAGMA user_version = 99'), /newer Warpbench/],
  ])('that is %s is refused by the terminal and the window alike', async (_, spoil, message) => {
    const folder = scratchFolder();
    const path = projectIn(folder);
    spoil(path);
    const before = contentsOf(folder);
    expectRefusal(warpbench(folder, COMPARE), message);
    await expect(openWorkbench(scratchFolder()).ask('openProject', { path })).rejects.toThrow(
      message,
    );
    expect(contentsOf(folder)).toEqual(before);
  });

  test('never gives a kernel an input that has changed', () => {
    const path = projectIn(scratchFolder());
    const project = Project.open(path, { create: false });
    const hash = project.putFile(Buffer.from('1,2,3'));
    execute(path, `UPDATE files SET content = CAST('1,2,4' AS BLOB) WHERE hash = '${hash}'`);
    expect(() => project.getFile(hash)).toThrow(/is damaged/);
    project.putFile(Buffer.from('1,2,3'));
    expect(String(project.getFile(hash))).toBe('1,2,3');
    project.close();
  });
});

test.each(['saveProjectAs', 'newProject'])(
  '%s over a project that was killed while writing takes nothing from it',
  async (request) => {
    const folder = scratchFolder();
    const path = projectIn(folder);
    const dying = `const database = new (require('better-sqlite3'))(process.argv[1]);
      database.exec('PRAGMA cache_size = 1; BEGIN; DELETE FROM requests; DELETE FROM studies');
      database.exec("INSERT INTO files VALUES ('x', zeroblob(1000000))");
      process.kill(process.pid, 'SIGKILL');`;
    spawnSync(process.execPath, ['-e', dying, path]);
    expect(readdirSync(folder)).toContain('p.warpbench-journal');
    const { workbench, ask } = openWorkbench(scratchFolder());
    const names = () => workbench.view().studies.map(({ name }) => name);
    const wanted = request === 'newProject' ? [expect.not.stringContaining('vecadd')] : names();
    await ask(request, { path });
    expect(names()).toEqual(wanted);
    expect(storedRuns(path)).toEqual([]);
  },
);

test.skipIf(process.platform === 'win32')('a replaced file keeps its links and its mode', () => {
  const folder = scratchFolder({ private: 'old' });
  const [file, link] = [join(folder, 'private'), join(folder, 'link')];
  chmodSync(file, 0o600);
  symlinkSync(file, link);
  writeAtomically(link, 'new');
  expect(lstatSync(link).isSymbolicLink()).toBe(true);
  expect([readFileSync(file, 'utf8'), statSync(file).mode & 0o777]).toEqual(['new', 0o600]);
});
