import { readdirSync, readFileSync } from 'node:fs';
import { extname, join } from 'node:path';

const TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
};

/** The built window's files, by name. Loaded at the start, so no request names a path on disk. */
export function loadPages(folder: string) {
  const assets = readdirSync(join(folder, 'assets')).map((name) => `assets/${name}`);
  return new Map(
    ['index.html', ...assets].map((name) => [
      name,
      { type: TYPES[extname(name)], content: readFileSync(join(folder, name)) },
    ]),
  );
}
