import { app, type BrowserWindow, dialog } from 'electron';
import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { withExtension } from '../../preload/choices';
import type { PathRequest } from '../../preload/contract';

/** Native file dialogs, each starting in the folder that the last one ended in. */
export function pathChooser(window: BrowserWindow) {
  let folder = process.defaultApp ? process.cwd() : app.getPath('documents');

  async function mayReplace(path: string): Promise<boolean> {
    const message = `${basename(path)} already exists. Replace it?`;
    const options = { message, buttons: ['Cancel', 'Replace'], defaultId: 0, cancelId: 0 };
    return (await dialog.showMessageBox(window, { type: 'warning', ...options })).response === 1;
  }

  async function choose({ mode, title, kind, extensions, name = '' }: PathRequest) {
    const options = { title, defaultPath: join(folder, name) };
    const filters = extensions.length ? [{ name: kind, extensions }] : [];
    if (mode === 'open') {
      filters.push({ name: 'All files', extensions: ['*'] });
      const { filePaths } = await dialog.showOpenDialog(window, {
        ...options,
        filters,
        properties: ['openFile'],
      });
      return filePaths.at(0);
    }
    const { filePath, canceled } = await dialog.showSaveDialog(window, {
      ...options,
      filters,
      properties: ['showOverwriteConfirmation', 'createDirectory'],
    });
    if (canceled || !filePath) return undefined;
    // The dialog has asked about the name as typed, but not about one with the extension added.
    const path = withExtension(filePath, extensions[0]);
    return path === filePath || !existsSync(path) || (await mayReplace(path)) ? path : undefined;
  }

  return async (request: PathRequest): Promise<string | undefined> => {
    const path = await choose(request);
    if (path) folder = dirname(path);
    return path;
  };
}
