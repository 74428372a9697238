import { createHash, randomUUID } from 'node:crypto';
import { readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { InputError } from '../engine/errors';

/** SQLite holds at most about twice this in one value. */
export const MAX_INPUT_BYTES = 500 * 2 ** 20;

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'part of the path is not a folder',
  EEXIST: 'a file is in the way',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
};

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Turns what the file system refuses into a message for the user. */
export function onFile<Result>(verb: string, path: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (!code || !syscall) throw error;
    throw new InputError(`Cannot ${verb} ${path}: ${CAUSES[code] ?? messageOf(error)}.`);
  }
}

export function readInput(path: string): Uint8Array {
  return onFile('read', path, () => {
    if (statSync(path).size > MAX_INPUT_BYTES)
      throw new InputError(`${path} is over the limit of ${MAX_INPUT_BYTES / 2 ** 20} MiB.`);
    return readFileSync(path);
  });
}

/** `fill` makes the file under another name, so that `path` is either as it was or complete. */
export function replaceFile(path: string, fill: (temporary: string) => void): void {
  const temporary = join(dirname(path), `.${basename(path).slice(0, 40)}.${randomUUID()}.tmp`);
  onFile('write', path, () => {
    try {
      fill(temporary);
      renameSync(temporary, path);
    } finally {
      rmSync(temporary, { force: true });
    }
  });
}

export function writeAtomically(path: string, content: string | Uint8Array): void {
  replaceFile(path, (temporary) => writeFileSync(temporary, content, { flush: true }));
}

export function isSameFile(first: string, second: string): boolean {
  const [a, b] = [first, second].map((path) =>
    onFile('use', path, () => statSync(path, { bigint: true, throwIfNoEntry: false })),
  );
  return !!a && !!b && a.dev === b.dev && a.ino === b.ino;
}

export function sha256(content: string | Uint8Array): string {
  return createHash('sha256').update(content).digest('hex');
}

/** Keeps files by the hash of their content. */
export interface FileStore {
  putFile(content: Uint8Array): string;
  getFile(hash: string): Uint8Array;
}

export function storedText(store: FileStore, hash: string): string {
  return new TextDecoder().decode(store.getFile(hash));
}

export class MemoryFiles implements FileStore {
  readonly contents = new Map<string, Uint8Array>();

  putFile(content: Uint8Array): string {
    const hash = sha256(content);
    this.contents.set(hash, content);
    return hash;
  }

  getFile(hash: string): Uint8Array {
    const content = this.contents.get(hash);
    if (!content) throw new Error(`No file has the hash ${hash}.`);
    return content;
  }
}
