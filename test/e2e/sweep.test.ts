import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, expect, onTestFinished, test } from 'vitest';
import { tattling } from '../main/plugins/support';
import { builtApp, scratchFolder, warpbench } from '../main/support';
import { desktopObstacle, launchDesktop } from './desktop-app.mjs';
import { button, confirm, errorsOf, openView, PATIENT, runUntil } from './page';

beforeEach(({ skip }) => skip(Boolean(desktopObstacle()), desktopObstacle()));

const COMPARE =
  'compare --workloads spmv:size=64 --size tiny --set sm.count=2 --jobs 1 --project p.warpbench';

async function open(folder) {
  const desktop = await launchDesktop(builtApp(), join(folder, 'home'));
  onTestFinished(desktop.kill);
  await desktop.answerDialogs(join(folder, 'p.warpbench'));
  await desktop.menu('openProject');
  await expect.poll(() => desktop.page.title(), PATIENT).toBe('p – Warpbench');
  return { ...desktop, errors: errorsOf(desktop.page) };
}

const summaryOf = (page) => page.getByTestId('summary').innerText();

test('a sweep is counted, run, plotted and opened at a point', PATIENT, async () => {
  const folder = scratchFolder();
  warpbench(folder, `${COMPARE} --designs gto`);
  const { page, errors } = await open(folder);
  const view = await openView(page, 'Sweep');
  await button(view, 'Set up a sweep…').click();
  const dialog = page.getByRole('dialog', { name: 'Set Up a Sweep' });
  for (const [name, values] of [
    ['pdom:warp-size', '8..32x2'],
    ['l1.bytes', '1k, 16k'],
  ]) {
    await dialog.getByLabel(name, { exact: true }).check();
    await dialog.getByLabel(`Values of ${name}`).fill(values);
  }
  await dialog.getByLabel('Input seeds').fill('1000');
  await dialog.getByLabel('Values of l1.bytes').fill('1k..4k+1k');
  await dialog.getByText('can have 10,000 runs, and this one has 12,000').waitFor();
  await dialog.getByLabel('Input seeds').fill('2');
  await dialog.getByLabel('Values of l1.bytes').fill('1k, 16k');
  await dialog.getByText('12 runs, 1 of them stored').waitFor();
  await confirm(dialog, 'Create sweep');
  await runUntil(page, '3 pdom:warp-size × 2 l1.bytes × 2 seeds: 12 verified');

  const { points } = JSON.parse(warpbench(folder, 'resume p.warpbench --json').stdout);
  const corner = `${points.at(-1).mean.toFixed(3)}×`;
  const cell = view.getByRole('table', { name: 'Sweep results' }).getByRole('button').last();
  expect(await cell.innerText()).toContain(`${corner} ± `);
  const plot = view.getByRole('img', { name: 'Speedup over the first point' });
  await plot.getByText('l1.bytes = 16 KiB').waitFor();
  await button(view, 'Heat map').click();
  await plot.getByText(corner).last().click({ force: true });
  await plot.getByText('l1.bytes = 16 KiB').waitFor();

  await button(view, 'Open as a study').click();
  await expect.poll(() => summaryOf(page), PATIENT).toBe('1 workload × 1 design: 1 verified');
  await page.getByRole('table', { name: 'Results' }).getByText('@:l1.bytes=16384').waitFor();
  expect(errors).toEqual([]);
});

test("a project's plugin runs only once it is allowed, and can be edited", PATIENT, async () => {
  const folder = scratchFolder();
  const [path, mark] = ['p.ts', 'ran'].map((name) => join(folder, name));
  writeFileSync(path, tattling(mark));
  warpbench(folder, `${COMPARE} --designs gto,fair-share --plugin p.ts`);
  rmSync(mark);
  const { page, menu, answerDialogs, errors } = await open(folder);
  expect(await summaryOf(page)).toContain('2 verified');

  await menu('addDesign');
  const design = page.getByRole('dialog', { name: 'Add Design' });
  await design.getByLabel('fair-share', { exact: true }).check();
  await design.getByLabel('quantum').fill('1');
  await design.getByText('In full: pdom:warp-size=32+fair-share:quantum=1').waitFor();
  await confirm(design, 'Add');
  await button(page, 'Run').click();
  await page.getByText('needs the plugin p.ts').waitFor();
  expect(existsSync(mark)).toBe(false);

  const plugins = page.getByRole('region', { name: 'Plugins' });
  await button(plugins, 'Review…').click();
  const review = page.getByRole('dialog', { name: 'Plugin p.ts' });
  await review.getByText('class FairShare').waitFor();
  await confirm(review, 'Allow it to run');
  await button(plugins, 'Review…').waitFor({ state: 'detached' });
  expect(existsSync(mark)).toBe(false);
  await runUntil(page, '3 verified');
  expect(existsSync(mark)).toBe(true);

  writeFileSync(path, `// Edited.\n${tattling(mark)}`);
  await page.evaluate(() => dispatchEvent(new Event('focus')));
  await button(plugins, 'Reload').click();
  await expect.poll(() => summaryOf(page), PATIENT).toContain('1 verified, 2 not run');

  await button(plugins, 'Remove p.ts').click();
  await page.getByText('There is no policy "fair-share"').first().waitFor();
  await answerDialogs(path);
  await button(plugins, 'Load…').click();
  await plugins.getByText('p.ts').waitFor();
  await runUntil(page, '3 verified');
  expect(errors).toEqual([]);
});
