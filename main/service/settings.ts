import { mkdirSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import * as z from 'zod';
import { THEMES } from '../../preload/choices';
import { REQUESTS } from '../../preload/requests';
import { messageOf } from '../../preload/words';
import { onFile, writeAtomically } from '../files';

const preferences = z.object({
  /** Project paths, the latest first. */
  recent: z.array(z.string()).catch([]),
  theme: z.enum(THEMES).catch('system'),
  screen: REQUESTS.rememberScreen.catch({}),
  window: z
    .object({ x: z.int(), y: z.int(), width: z.int(), height: z.int(), maximized: z.boolean() })
    .optional()
    .catch(undefined),
});
export type Preferences = z.infer<typeof preferences>;

function defaultFolder(): string {
  const { WARPBENCH_HOME, APPDATA, XDG_CONFIG_HOME } = process.env;
  if (WARPBENCH_HOME) return resolve(WARPBENCH_HOME);
  if (process.platform === 'win32') return join(APPDATA ?? homedir(), 'Warpbench');
  if (process.platform === 'darwin')
    return join(homedir(), 'Library/Application Support/Warpbench');
  return join(XDG_CONFIG_HOME || join(homedir(), '.config'), 'Warpbench');
}

/** What is remembered between launches, by the desktop app and `serve` alike. */
export class Settings {
  private readonly path: string;
  values: Preferences;

  constructor(readonly folder = defaultFolder()) {
    onFile('create', folder, () => mkdirSync(folder, { recursive: true }));
    this.path = join(folder, 'settings.json');
    try {
      this.values = preferences.parse(JSON.parse(readFileSync(this.path, 'utf8')));
    } catch {
      this.values = preferences.parse({});
    }
  }

  /** Preferences that cannot be saved still hold until the program ends. */
  update(changes: Partial<Preferences>): void {
    this.values = { ...this.values, ...changes };
    try {
      writeAtomically(this.path, JSON.stringify(this.values, null, 2));
    } catch (error) {
      console.error(messageOf(error));
    }
  }
}
