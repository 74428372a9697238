import { type Dirent, readdirSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join, resolve, sep } from 'node:path';
import type { Folder } from '../../preload/contract';
import { onFile } from '../files';

function isFolder(parent: string, entry: Dirent): boolean {
  try {
    return (entry.isSymbolicLink() ? statSync(join(parent, entry.name)) : entry).isDirectory();
  } catch {
    return false;
  }
}

/** For the browser's file dialog, which shows the server's files. */
export function listFolder(typed: string): Folder {
  const path = resolve(typed.replace(/^~(?=$|[\\/])/, homedir));
  const entries = onFile('list', path, () => readdirSync(path, { withFileTypes: true }))
    .map((entry) => ({ name: entry.name, isFolder: isFolder(path, entry) }))
    .sort((a, b) => +b.isFolder - +a.isFolder || a.name.localeCompare(b.name));
  const parent = dirname(path);
  return { path, parent: parent === path ? undefined : parent, separator: sep, entries };
}
