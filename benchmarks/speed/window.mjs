// Times the desktop app: from launch until it can be used, and opening a project of 5,000 runs.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { cpus, loadavg, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import checkout from '../../main/launcher/checkout.cjs';
import { desktopObstacle, launchDesktop } from '../../test/e2e/desktop-app.mjs';

const REPEATS = 5;
const WORKLOADS = Array.from({ length: 125 }, (_, seed) => `vecadd:size=256:seed=${seed + 1}`);
const DESIGNS = [
  'pdom',
  'tbc',
  'dual-path',
  'dws',
  'paired-path',
  'large-warps',
  'thread-frontiers',
  'subwarp',
].flatMap((divergence) =>
  ['gto', 'lrr', 'oldest', 'two-level', 'sticky'].map((scheduler) => `${divergence}+${scheduler}`),
);

if (desktopObstacle()) throw new Error(desktopObstacle());
const build = checkout.prepareCheckout({ window: true });
const scratch = mkdtempSync(join(tmpdir(), 'warpbench-'));
// Given a path, the project is made there once and used again.
const project = resolve(process.argv[2] ?? join(scratch, 'large.warpbench'));

/** Until the text is on the page, and the frame that shows it has been drawn. */
function shown(page, text) {
  return page.evaluate(async (wanted) => {
    const frame = () => new Promise(globalThis.requestAnimationFrame);
    const main = globalThis.document.querySelector('main');
    while (!main.textContent.includes(wanted)) await frame();
    await frame();
    await frame();
  }, text);
}

const samples = new Map();
async function timed(name, work) {
  const start = performance.now();
  const value = await work();
  samples.set(name, [...(samples.get(name) ?? []), (performance.now() - start) / 1000]);
  return value;
}

async function launchUntil(home, text) {
  const desktop = await launchDesktop(build, home);
  await shown(desktop.page, text);
  return desktop;
}

try {
  if (!existsSync(project)) {
    console.error('Simulating 5,000 small runs…');
    const study = ['--workloads', WORKLOADS.join(), '--designs', DESIGNS.join(), '--size', 'tiny'];
    const command = [join(build, 'main', 'cli.js'), 'compare', ...study, '--project', project];
    execFileSync(process.execPath, command, { stdio: ['ignore', 'ignore', 'pipe'] });
  }
  for (let repeat = 0; repeat < REPEATS; repeat++) {
    const home = join(scratch, `home-${repeat}`);
    const first = await timed('First launch', () => launchUntil(home, 'Start 16 runs'));
    await first.answerDialogs(project);
    await timed('Opening 5,000 runs', async () => {
      await first.menu('openProject');
      await shown(first.page, '5,000 verified');
    });
    await first.close();
    await (
      await timed('Launch into 5,000 runs', () => launchUntil(home, '5,000 verified'))
    ).close();
  }
  for (const [name, seconds] of samples) {
    const sorted = seconds.toSorted((a, b) => a - b).map((time) => time.toFixed(2));
    console.log(`${name}: median ${sorted[REPEATS >> 1]} s (${sorted[0]} to ${sorted.at(-1)})`);
  }
  console.log(
    `${cpus().length} cores of ${cpus()[0].model}, load average ${loadavg()[0].toFixed(1)}`,
  );
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
