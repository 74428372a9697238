// Runs every benchmark and rewrites the tables of docs/benchmarks.md.
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { runnerImport } from 'vite';

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const page = pathOf('../docs/benchmarks.md');

const { module } = await runnerImport(pathOf('table.ts'));
const tables = module.tables(({ workload, status }) => console.error(`${workload}: ${status}`));
const text = readFileSync(page, 'utf8').replace(
  /(<!-- generated: (\w+) -->).*?(<!-- end -->)/gs,
  (_, start, name, end) => `${start}\n\n${tables[name]}\n\n${end}`,
);
writeFileSync(page, text);
