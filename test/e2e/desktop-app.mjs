import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { _electron } from 'playwright-core';

/** As the `electron` package finds its runtime, but without trying to download it. */
function electronPath() {
  const folder = dirname(createRequire(import.meta.url).resolve('electron'));
  const record = join(folder, 'path.txt');
  const name = existsSync(record) ? readFileSync(record, 'utf8') : 'electron';
  return join(process.env.ELECTRON_OVERRIDE_DIST_PATH ?? join(folder, 'dist'), name);
}

export function desktopObstacle() {
  if (process.platform === 'linux' && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY)
    return 'There is no display; try xvfb-run -a npm test.';
  if (!existsSync(electronPath())) return 'There is no Electron runtime; npm start downloads it.';
  return undefined;
}

/** Starts the real app from a build, with its settings in `home`. */
export async function launchDesktop(build, home, project) {
  const app = await _electron.launch({
    executablePath: electronPath(),
    args: [
      join(build, 'main', 'desktop.js'),
      ...(project ? [project] : []),
      ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    ],
    env: { ...process.env, WARPBENCH_HOME: home },
    colorScheme: null,
  });
  const child = app.process();
  const exited = once(child, 'exit');
  const page = await app.firstWindow();
  await page.getByRole('main').waitFor();
  // Playwright's own handle on the module is empty in Electron 25.
  const electron = await app.evaluateHandle((given) =>
    given.app ? given : process.mainModule.require('electron'),
  );
  return {
    electron,
    pid: child.pid,
    page,
    /** Chooses an item of the native menu. */
    menu: (id) =>
      electron.evaluate(
        ({ Menu }, item) => Menu.getApplicationMenu().getMenuItemById(item).click(),
        id,
      ),
    /** Native dialogs cannot be driven, so the next ones answer with this path. */
    answerDialogs: (filePath) =>
      electron.evaluate(({ dialog }, path) => {
        dialog.showOpenDialog = async () => ({ canceled: false, filePaths: [path] });
        dialog.showSaveDialog = async () => ({ canceled: false, filePath: path });
      }, filePath),
    async close() {
      // As its close button does. The app may end before it answers.
      await electron
        .evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].close())
        .catch(() => {});
      return (await exited)[0];
    },
    async kill() {
      child.kill('SIGKILL');
      await exited;
    },
  };
}
