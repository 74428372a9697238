import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { onFile } from '../files';
import type { Consent } from './running';

/**
 * The plugin sources that this user has agreed to run in the app, as a file named by each one's
 * hash. They lie with the settings, since a project cannot be left to vouch for itself.
 */
export class Consents {
  private readonly folder: string;

  constructor(settingsFolder: string) {
    this.folder = join(settingsFolder, 'allowed-plugins');
  }

  readonly has: Consent = (source) => existsSync(join(this.folder, source));

  set(source: string, allowed: boolean): void {
    const path = join(this.folder, source);
    onFile('write', path, () => {
      if (!allowed) return rmSync(path, { force: true });
      mkdirSync(this.folder, { recursive: true });
      writeFileSync(path, '');
    });
  }
}
