import Sqlite from 'better-sqlite3';
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { Project } from '../../main/project/project';
import { planStudy } from '../../main/runs/plan';
import { desktopObstacle, launchDesktop } from '../e2e/desktop-app.mjs';
import { builtApp, cliPath, processes, scratchFolder } from '../main/support';

export const SOON = { timeout: 60_000, interval: 20 };

/** Starts a command whose arguments are split at spaces. `log` is its stderr so far. */
export function start(cwd, line) {
  const env = { ...process.env, WARPBENCH_HOME: join(cwd, 'home') };
  const child = spawn(process.execPath, [cliPath(), ...line.split(' ')], { cwd, env });
  const command = { child, log: '', ended: once(child, 'close').then(([status]) => status) };
  child.stdout.resume();
  child.stderr.on('data', (data) => (command.log += data));
  onTestFinished(() => void child.kill('SIGKILL'));
  return command;
}

export async function startApp({ skip }, folder, project) {
  skip(Boolean(desktopObstacle()), desktopObstacle());
  const desktop = await launchDesktop(builtApp(), join(folder, 'home'), project);
  onTestFinished(desktop.kill);
  return desktop;
}

export function descendantsOf(ancestor, all = processes()) {
  const children = all.flatMap(([pid, parent]) => (parent === ancestor ? pid : []));
  return [...children, ...children.flatMap((child) => descendantsOf(child, all))];
}

export async function expectEnded(pids) {
  expect(pids).not.toEqual([]);
  const left = () => processes().filter(([pid]) => pids.includes(pid));
  await expect.poll(left, { timeout: 30_000 }).toEqual([]);
}

/** Opens a project as the product does, checks all of the file, and gives its studies' runs. */
export function storedRuns(path, { create = false } = {}) {
  const project = Project.open(path, { create });
  const database = new Sqlite(path, { readonly: true });
  try {
    expect(database.pragma('integrity_check', { simple: true })).toBe('ok');
    expect(database.pragma('foreign_key_check')).toEqual([]);
    return project.studies().flatMap(({ definition }) => project.findRuns(planStudy(definition)));
  } finally {
    database.close();
    project.close();
  }
}

export function expectRefusal({ status, stderr }, message) {
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/^\s+at |Internal error/m);
  expect(status).toBe(2);
}

/** A real file system of 1 MiB. */
export function smallDisk({ skip }) {
  const folder = scratchFolder();
  const { status } = spawnSync('mount', ['-t', 'tmpfs', '-o', 'size=1m', 'tmpfs', folder]);
  skip(status !== 0, 'It mounts a small disk, which takes root on Linux.');
  onTestFinished(() => void execFileSync('umount', ['--lazy', folder]));
  const ballast = join(folder, 'ballast');
  return {
    folder,
    fill({ leaving = 0 } = {}) {
      writeFileSync(`${ballast}.spare`, Buffer.alloc(leaving));
      expect(() => writeFileSync(ballast, Buffer.alloc(2 ** 20 + 1))).toThrow(/ENOSPC/);
      rmSync(`${ballast}.spare`);
    },
    free: () => rmSync(ballast),
    makeReadOnly: () => void execFileSync('mount', ['-o', 'remount,ro', folder]),
  };
}
