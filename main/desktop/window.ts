import { BrowserWindow, nativeTheme, screen } from 'electron';
import { join } from 'node:path';
import { DARK, LIGHT } from '../../renderer/figures/theme';
import type { Preferences, Settings } from '../service/settings';
import { confine, START_PAGE } from './confinement';

/** The remembered place, unless it was on a display that is gone. */
function placement(saved: Preferences['window']) {
  if (!saved) return { width: 1280, height: 840 };
  const { x, y, width, height } = saved;
  const area = screen.getDisplayMatching({ x, y, width, height }).workArea;
  const isVisible =
    x < area.x + area.width &&
    x + width > area.x &&
    y < area.y + area.height &&
    y + height > area.y;
  return isVisible ? { x, y, width, height } : { width, height };
}

export function createWindow(settings: Settings): BrowserWindow {
  const saved = settings.values.window;
  const window = new BrowserWindow({
    ...placement(saved),
    minWidth: 960,
    minHeight: 600,
    title: 'Warpbench',
    backgroundColor: (nativeTheme.shouldUseDarkColors ? DARK : LIGHT).surface,
    webPreferences: {
      preload: join(__dirname, '..', 'preload', 'index.js'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  });
  if (saved?.maximized) window.maximize();
  window.on('close', () =>
    settings.update({ window: { ...window.getNormalBounds(), maximized: window.isMaximized() } }),
  );

  const { webContents } = window;
  confine(webContents);
  // All state is in the service, so a fresh page carries on where a crashed one was.
  webContents.on('render-process-gone', (_, { reason }) => {
    if (reason === 'crashed' || reason === 'oom') webContents.reload();
  });
  void window.loadURL(START_PAGE);
  return window;
}
