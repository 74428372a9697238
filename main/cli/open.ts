import { spawn, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { InputError } from '../../engine/errors';
import { Project } from '../project/project';
import { serveCommand } from './serve';

const DOWNLOAD_TIMEOUT_MS = 5 * 60_000;

/** Returns the executable, or says why there is none. */
function findElectron(): { path: string } | { obstacle: string } {
  const { DISPLAY, WAYLAND_DISPLAY } = process.env;
  if (process.platform === 'linux' && !DISPLAY && !WAYLAND_DISPLAY)
    return { obstacle: 'there is no display' };
  let loader: string;
  try {
    loader = createRequire(__filename).resolve('electron');
  } catch {
    return { obstacle: 'the "electron" package is not installed' };
  }
  // On first use the package downloads its runtime, and is noisy if it cannot: so, in a child.
  if (!existsSync(join(loader, '..', 'path.txt')) && !process.env.ELECTRON_OVERRIDE_DIST_PATH)
    console.error("Downloading Electron's runtime, which is needed once…");
  const { stdout, status } = spawnSync(
    process.execPath,
    ['-p', 'require(process.argv[1])', loader],
    {
      encoding: 'utf8',
      timeout: DOWNLOAD_TIMEOUT_MS,
    },
  );
  const path = stdout.trim().split('\n').at(-1) ?? '';
  if (status !== 0) return { obstacle: "Electron's runtime could not be downloaded" };
  return existsSync(path) ? { path } : { obstacle: `Electron's runtime is not at ${path}` };
}

/** Settles once the app has ended, with an obstacle if it never showed its window. */
function runElectron(path: string, project?: string): Promise<string | undefined> {
  const args = [join(__dirname, 'desktop.js'), ...(project ? [resolve(project)] : [])];
  // Chromium refuses to run as root with its sandbox on.
  if (process.getuid?.() === 0) args.push('--no-sandbox');
  // Terminals inside Electron-based editors can have this set, which would leave plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined, WARPBENCH_ANNOUNCE: 'opened' };
  const child = spawn(path, args, { stdio: ['ignore', 'pipe', 'pipe'], env });
  let opened = false;
  let log = '';
  child.stdout.on('data', (data) => (opened ||= String(data).includes(env.WARPBENCH_ANNOUNCE)));
  child.stderr.on('data', (data) => (log = (log + data).slice(-4000)));
  const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
  const quit = () => child.kill();
  for (const signal of signals) process.on(signal, quit);
  return new Promise<string | undefined>((settle) => {
    child.on('error', (error) => settle(`Electron could not be started (${error.message})`));
    child.on('exit', (code) => {
      if (code === 0 || child.killed) return settle(undefined);
      process.stderr.write(log);
      if (opened) process.exitCode = 1;
      settle(opened ? undefined : 'Electron could not open a window');
    });
  }).finally(() => signals.forEach((signal) => process.off(signal, quit)));
}

export async function openCommand(project: string | undefined, commands: readonly string[]) {
  if (project && !/[./\\]/.test(project) && !existsSync(project)) {
    throw new InputError(
      `There is no command or project "${project}". The commands are ${commands.join(', ')}.`,
    );
  }
  // A bad file is reported here, where its name was typed.
  if (project) Project.open(project, { create: true }).close();
  const electron = findElectron();
  const obstacle =
    'path' in electron ? await runElectron(electron.path, project) : electron.obstacle;
  if (!obstacle) return;
  console.error(`The desktop app cannot open, because ${obstacle}. Serving the workbench instead.`);
  await serveCommand(project, {});
}
