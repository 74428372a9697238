import { spawnSync } from 'node:child_process';
import { chmodSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { builtApp, scratchFolder } from './support';

const COMPARE = 'compare --workloads nqu --designs gto,lrr --size tiny --jobs 1 --json';

/** Through the launcher, with `folder` for temporary files. Gives the results. */
function compareIn(folder, variables = {}) {
  builtApp();
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [resolve('main/launcher/warpbench.cjs'), ...COMPARE.split(' ')],
    {
      encoding: 'utf8',
      env: { ...process.env, NODE_COMPILE_CACHE: undefined, TMPDIR: folder, ...variables },
    },
  );
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout).results.map((result) => ({ ...result, hostSeconds: 0 }));
}

function cachedIn(folder) {
  return readdirSync(folder, { recursive: true })
    .filter((path) => /^warpbench-(compare|worker)-/.test(basename(path)))
    .map((path) => join(folder, path));
}

const writeTimes = (paths) => paths.map((path) => statSync(path).mtimeMs);

const posix = test.skipIf(process.platform === 'win32');

posix('a command and its worker save their code once, and V8 accepts it afterwards', () => {
  const folder = scratchFolder();
  const results = compareIn(folder);
  const files = cachedIn(folder);
  const roles = new Set(files.map((path) => basename(path).split('-')[1]));
  expect(roles).toEqual(new Set(['compare', 'worker']));
  const written = writeTimes(files);
  expect(compareIn(folder)).toEqual(results);
  expect(writeTimes(files)).toEqual(written);
});

posix('code that is damaged or cut short is not run, and is replaced', () => {
  const folder = scratchFolder();
  const results = compareIn(folder);
  const files = cachedIn(folder);
  const damaged = files.map((path, index) => {
    const code = readFileSync(path);
    const middle = code.length >> 1;
    const content = index % 3 ? code.fill(0xa5, middle, middle + 64) : code.subarray(0, index);
    writeFileSync(path, content);
    return content;
  });
  expect(compareIn(folder)).toEqual(results);
  expect(files.filter((path, index) => readFileSync(path).equals(damaged[index]))).toEqual([]);
});

posix('nothing is cached where others could write, or where the user has turned it off', () => {
  const open = scratchFolder();
  const cache = join(open, `warpbench-code-${process.getuid()}`);
  mkdirSync(cache);
  chmodSync(cache, 0o777);
  const off = scratchFolder();
  expect(compareIn(open)).toEqual(compareIn(off, { NODE_DISABLE_COMPILE_CACHE: '1' }));
  expect([readdirSync(cache), cachedIn(open), cachedIn(off)]).toEqual([[], [], []]);
});
