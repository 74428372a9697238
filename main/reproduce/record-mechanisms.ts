// Runs what the project lacks of docs/all-mechanisms.md, and rewrites that page. Run it from the
// root of a checkout, through benchmarks/speed/run.mjs.
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { recordTables } from '../../benchmarks/speed/generated';
import { allMechanismsPage, BASELINE, MECHANISMS } from './all-mechanisms';

const { values } = parseArgs({
  options: {
    project: { type: 'string' },
    jobs: { type: 'string' },
    size: { type: 'string', default: 'small' },
    workloads: { type: 'string', default: 'all' },
  },
});

function warpbench(...args: string[]): string {
  const launcher = join('main', 'launcher', 'warpbench.cjs');
  const { status, stdout } = spawnSync(process.execPath, [launcher, ...args], {
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit'],
    maxBuffer: Infinity,
  });
  if (status === 0) return stdout;
  console.error('The page is left as it was, since not every run ended well.');
  process.exit(status ?? 1);
}

if (!values.project) {
  console.error('Give --project FILE, which keeps the runs, so that an interruption loses none.');
  process.exit(2);
}
const options = Object.entries(values).map(([name, value]) => `--${name}=${value}`);
const designs = `--designs=${[BASELINE, ...MECHANISMS]}`;
const { results } = JSON.parse(
  warpbench('compare', designs, '--study=All mechanisms', ...options, '--json'),
);
const origin = `Warpbench ${warpbench('--version').trim()} at size \`${values.size}\``;
const { section, figure } = allMechanismsPage(results, origin);
writeFileSync(join('docs', figure.path), figure.svg);
recordTables({ 'all-mechanisms': section });
