import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const SECTION = /(<!-- generated: ([\w-]+) -->).*?(<!-- end -->)/gs;

/** Puts each text between the markers that bear its name. The rest of the page stays. */
export function fillSections(page: string, sections: Readonly<Record<string, string>>): string {
  return page.replace(SECTION, (old, start: string, name: string, end: string) =>
    Object.hasOwn(sections, name) ? `${start}\n\n${sections[name]}\n\n${end}` : old,
  );
}

/** Run from the project's root. */
export function recordTables(sections: Readonly<Record<string, string>>): void {
  for (const name of readdirSync('docs').filter((file) => file.endsWith('.md'))) {
    const path = join('docs', name);
    writeFileSync(path, fillSections(readFileSync(path, 'utf8'), sections));
  }
}
