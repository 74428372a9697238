// Installs and builds a checkout on demand. Each state of the sources gets its own folder, which
// appears whole and never changes, so a rebuild cannot disturb a command that is still running.
const fs = require('node:fs');
const { join } = require('node:path');
const { ROOT, currentNode, fail } = require('./runtime.cjs');
const { buildFingerprint } = require('./sources.cjs');

const BUILDS = join(ROOT, 'out', 'builds');
const PARTS = ['main', 'preload', 'renderer'];
const KEEP_BUILDS_MS = 24 * 60 * 60 * 1000;

const modified = (path) => fs.statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
const readJson = (path) => JSON.parse(fs.readFileSync(path, 'utf8'));

function isAlive(pid) {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return error.code === 'EPERM';
  }
}

/** One process at a time does the work, and the others find it done. */
function exclusively(work) {
  const lock = join(ROOT, 'out', 'lock');
  const claim = `${lock}.${process.pid}`;
  fs.mkdirSync(BUILDS, { recursive: true });
  fs.writeFileSync(claim, String(process.pid));
  for (;;) {
    try {
      fs.copyFileSync(claim, lock, fs.constants.COPYFILE_EXCL);
      break;
    } catch (error) {
      if (error.code !== 'EEXIST') throw error;
    }
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 100);
    try {
      const holder = Number(fs.readFileSync(lock, 'utf8'));
      if (!holder || holder === process.pid || !isAlive(holder)) fs.rmSync(lock);
    } catch (error) {
      if (error.code !== 'ENOENT') throw error;
    }
  }
  fs.rmSync(claim);
  try {
    work();
  } finally {
    fs.rmSync(lock, { force: true });
  }
}

function isInstalled() {
  const lockFile = join(ROOT, 'package-lock.json');
  const record = join(ROOT, 'node_modules', '.package-lock.json');
  if (!modified(record)) return false;
  if (modified(record) >= modified(lockFile)) return true;
  const installed = readJson(record).packages;
  return Object.entries(readJson(lockFile).packages).every(
    ([path, wanted]) => !path || wanted.optional || installed[path]?.version === wanted.version,
  );
}

/** Output goes to stderr, since stdout belongs to the command's results. */
function succeeds(command, args, options) {
  const { spawnSync } = require('node:child_process');
  return spawnSync(command, args, { cwd: ROOT, stdio: ['ignore', 2, 2], ...options }).status === 0;
}

function install() {
  process.stderr.write('Installing dependencies…\n');
  const verb = fs.existsSync(join(ROOT, 'node_modules')) ? 'install --no-save' : 'ci';
  // An npm that runs this passes its own settings on, and may be installing globally.
  const options = '--global=false --include=dev --no-audit --no-fund --loglevel=error';
  // Through a shell, because npm is a batch file on Windows.
  succeeds(`npm ${verb} ${options}`, [], { shell: true });
}

function build(folder, parts) {
  if (process.stderr.isTTY) process.stderr.write('Building…\n');
  for (const name of fs.readdirSync(BUILDS)) {
    const path = join(BUILDS, name);
    if (path !== folder && Date.now() - modified(path) > KEEP_BUILDS_MS)
      fs.rmSync(path, { recursive: true, force: true });
  }
  const staging = fs.mkdtempSync(join(BUILDS, 'staging-'));
  const tool = join(ROOT, 'node_modules', 'electron-vite', 'bin', 'electron-vite.js');
  const args = [tool, 'build', '--outDir', staging, '--logLevel', 'error', '--ignoreConfigWarning'];
  if (succeeds(currentNode(), args, { env: { ...process.env, WARPBENCH_PARTS: parts.join() } })) {
    fs.mkdirSync(folder, { recursive: true });
    for (const part of parts) fs.renameSync(join(staging, part), join(folder, part));
  }
  fs.rmSync(staging, { recursive: true, force: true });
}

/** Returns the folder of a build of the sources as they are now, with or without the window. */
function prepareCheckout({ window }) {
  if (!isInstalled()) {
    exclusively(() => isInstalled() || install());
    if (!isInstalled()) fail('The dependencies could not be installed; npm says why above.');
  }
  const folder = join(BUILDS, buildFingerprint());
  const parts = window ? PARTS : ['main'];
  const missing = () => parts.filter((part) => !fs.existsSync(join(folder, part)));
  if (missing().length) {
    exclusively(() => missing().length && build(folder, missing()));
    if (missing().length) fail('The build failed; the reason is above.');
  }
  return folder;
}

/** Fills `folder` with all that is published and packaged. */
function buildPackage(folder = join(ROOT, 'out')) {
  const built = prepareCheckout({ window: true });
  for (const part of [...PARTS, 'types'])
    fs.rmSync(join(folder, part), { recursive: true, force: true });
  fs.cpSync(built, folder, { recursive: true });
  const tsc = join(ROOT, 'node_modules', 'typescript', 'bin', 'tsc');
  const args = [tsc, '-p', 'tsconfig.library.json', '--outDir', join(folder, 'types')];
  if (!succeeds(currentNode(), args)) fail('The types could not be written; the reason is above.');
  const { thirdPartyLicences } = require('../packaging/licences.cjs');
  fs.writeFileSync(join(folder, 'THIRD-PARTY.txt'), thirdPartyLicences());
}

module.exports = { buildPackage, prepareCheckout };
