import { spawnSync } from 'node:child_process';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { builtApp, scratchFolder } from '../support';
import { TUTORIAL } from './support';

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const page = readFileSync('docs/plugins.md', 'utf8');
const TSC = resolve('node_modules/typescript/bin/tsc');
const node = (cwd, ...args) => spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });

let home;
let installed;

/** Lays out what npm would: the package's `files`, and beside it only its `dependencies`. */
beforeAll(() => {
  home = mkdtempSync(join(tmpdir(), 'warpbench-installed-'));
  installed = join(home, 'node_modules', 'warpbench');
  for (const path of ['package.json', ...manifest.files]) {
    const to = join(installed, path);
    if (path === 'out/types')
      expect(node('.', TSC, '-p', 'tsconfig.library.json', '--outDir', to).stdout).toBe('');
    else cpSync(path.replace(/^out/, builtApp()), to, { recursive: true });
  }
  for (const name of Object.keys(manifest.dependencies)) {
    mkdirSync(dirname(join(home, 'node_modules', name)), { recursive: true });
    symlinkSync(resolve('node_modules', name), join(home, 'node_modules', name), 'junction');
  }
});
afterAll(() => rmSync(home, { recursive: true, force: true }));

test("the tutorial's commands work in a folder that has no node_modules", () => {
  const folder = scratchFolder({ 'fair-share.ts': TUTORIAL });
  const outputs = page.match(/(?<=^warpbench ).*/gm).map((line) => {
    const { status, stdout, stderr } = node(
      folder,
      join(installed, manifest.bin.warpbench),
      ...line.split(' '),
    );
    expect(status, stderr).toBe(0);
    return stdout;
  });
  expect(outputs).toEqual([
    expect.stringContaining('passed on 40 random kernels'),
    expect.stringMatching(/nqu +fair-share +verified/),
    expect.stringContaining('5 verified'),
  ]);
});

test('the library is imported by name', () => {
  writeFileSync(join(home, 'script.mjs'), /```js\n(.*?)```/s.exec(page)[1]);
  const { stdout, stderr } = node(home, 'script.mjs');
  expect(stdout, stderr).toMatch(/^verified \d+/);
});

test("the library's types accept the tutorial, and catch mistakes in it", () => {
  writeFileSync(join(home, 'right.mts'), TUTORIAL);
  const wrong = TUTORIAL.replace('parameters.quantum, counters', 'parameters.quanta, counters');
  writeFileSync(
    join(home, 'wrong.mts'),
    `${wrong}import { MACHINES } from 'warpbench';\nMACHINES[0].sm.cont;`,
  );
  const { stdout } = node(
    home,
    TSC,
    '--noEmit',
    '--strict',
    '--module',
    'nodenext',
    'right.mts',
    'wrong.mts',
  );
  expect(stdout.match(/^\S.*/gm)).toEqual([
    expect.stringMatching(/^wrong.*'quanta'/),
    expect.stringMatching(/^wrong.*'cont'/),
  ]);
});
