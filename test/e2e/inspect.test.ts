import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from 'vitest';
import { formatCount, formatShare } from '../../engine/study/metrics';
import { builtApp, warpbench } from '../main/support';
import { desktopObstacle, launchDesktop } from './desktop-app.mjs';
import { button, errorsOf, focusOn, openView, PATIENT } from './page';

const SCALAR = 'in-order@scalar-pair';

/** One app, on a project that the terminal made, whose results the views must agree with. */
let folder, desktop, page, errors, results;

beforeAll(async () => {
  if (desktopObstacle()) return;
  folder = mkdtempSync(join(tmpdir(), 'warpbench-test-'));
  const { stdout } = warpbench(
    folder,
    `compare --workloads bfs,mandelbrot --designs pdom,tbc,${SCALAR} --size tiny --set sm.count=1 --jobs 1 --project p.warpbench --json`,
  );
  ({ results } = JSON.parse(stdout));
  desktop = await launchDesktop(builtApp(), join(folder, 'home'));
  ({ page } = desktop);
  page.setDefaultTimeout(60_000);
  errors = errorsOf(page);
  await desktop.answerDialogs(join(folder, 'p.warpbench'));
  await desktop.menu('openProject');
  await page.getByText('6 verified').waitFor();
}, PATIENT.timeout);

beforeEach(({ skip }) => skip(Boolean(desktopObstacle()), desktopObstacle()));
afterEach(() => expect(errors ?? []).toEqual([]));
afterAll(async () => {
  await desktop?.kill();
  if (folder) rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
});

const resultOf = (workload, design) =>
  results.find((run) => run.workload === workload && run.design === design);
const textOf = (locator) => expect.poll(() => locator.innerText(), { timeout: 60_000 });
const pictureOf = (canvas) => canvas.evaluate((element) => element.toDataURL());

async function show(name, workload, designs) {
  const view = await openView(page, name);
  await focusOn(page, workload, designs);
  return view;
}

test('Lanes zooms, pans and steps, and leads to the source', PATIENT, async () => {
  const view = await show('Lanes', 'bfs', ['pdom', 'tbc']);
  const { cycles } = resultOf('bfs', 'tbc');
  const track = view.getByRole('region', { name: 'tbc', exact: true });
  const lanes = track.getByRole('img', { name: 'Lanes of tbc' });
  const detail = track.getByRole('complementary');
  await textOf(track).toContain(`${formatCount(cycles)} cycles`);
  await textOf(detail.getByRole('region', { name: 'Policy state' })).toContain('WCnt');

  await lanes.focus();
  await page.keyboard.press('Shift+ArrowRight');
  await textOf(detail.getByTestId('instruction')).toContain('bra');
  const atBranch = await detail.innerText();
  await page.keyboard.press('ArrowRight');
  await textOf(detail).not.toBe(atBranch);
  await button(view, 'Previous issue').click();
  await textOf(detail).toBe(atBranch);

  const byWarp = await pictureOf(lanes);
  await button(view, 'Basic block').click();
  await expect.poll(() => pictureOf(lanes)).not.toBe(byWarp);

  const shown = view.getByTestId('cycles');
  const firstCycle = async () => Number(/\d+/.exec((await shown.innerText()).replace(/,/g, '')));
  const before = await firstCycle();
  const { x, y, width } = await lanes.boundingBox();
  await page.mouse.move(x + width * 0.75, y + 40);
  await page.mouse.down();
  await page.mouse.move(x + width * 0.25, y + 40, { steps: 4 });
  await page.mouse.up();
  expect(Math.abs((await firstCycle()) - before - 62)).toBeLessThan(5);

  await button(view, 'Whole run').click();
  const { laneUtilization } = resultOf('bfs', 'tbc');
  await textOf(detail).toMatch(new RegExp(`Useful work\\s+${formatShare(laneUtilization)}`));

  // From the start, branch by branch past the end of the first recorded stretch.
  await lanes.click({ position: { x: 46, y: 40 } });
  const cycle = async () =>
    Number((await detail.getByTestId('cycle').innerText()).replace(/\D/g, ''));
  await expect
    .poll(() => page.keyboard.press('Shift+ArrowRight').then(cycle), { ...PATIENT, interval: 1 })
    .toBeGreaterThan(8192);
  // The last step may still be waiting for its recording.
  await expect.poll(() => track.getAttribute('aria-busy'), PATIENT).toBe('false');

  const instruction = await detail.getByTestId('instruction').innerText();
  await button(detail, 'Show in Source').click();
  await textOf(page.getByRole('option', { selected: true }).locator('code')).toBe(instruction);
});

test('the exported Perfetto trace holds every issue of both designs', PATIENT, async () => {
  const view = await show('Lanes', 'mandelbrot', ['pdom', 'tbc']);
  await view.getByRole('img', { name: 'Lanes of tbc' }).waitFor();
  await button(view, 'Whole run').click();
  const path = join(folder, 'trace.json');
  await desktop.answerDialogs(path);
  await button(view, 'Export trace…').click();
  await page.getByText('Exported to').waitFor();
  const { traceEvents } = JSON.parse(readFileSync(path, 'utf8'));
  for (const design of ['pdom', 'tbc']) {
    const { pid } = traceEvents.find(({ args }) => args?.name === `${design}, SM 0`);
    const issues = traceEvents.filter((event) => event.pid === pid && event.cat === 'issue');
    expect(issues).toHaveLength(resultOf('mandelbrot', design).warpInstructions);
  }
});

test('Source links lines, instructions and blocks, and adds up to the run', PATIENT, async () => {
  const view = await show('Source', 'mandelbrot', ['pdom', 'tbc']);
  const cuda = view.getByRole('listbox', { name: 'CUDA' });
  const table = view.getByRole('table', { name: 'Costs of the selection' });
  await table.getByRole('row', { name: /^tbc/ }).waitFor();
  await button(view, 'Whole kernel').click();
  for (const design of ['pdom', 'tbc']) {
    const { warpInstructions, simdEfficiency } = resultOf('mandelbrot', design);
    const cells = await table.getByRole('row', { name: design }).getByRole('cell').allInnerTexts();
    expect(cells.slice(1, 3)).toEqual([formatCount(warpInstructions), formatShare(simdEfficiency)]);
  }

  await button(view, 'Transactions').click();
  await button(view, 'Hottest line').click();
  await textOf(cuda.getByRole('option', { selected: true })).toMatch(/(image|counts)\[/);
  const marked = view.getByRole('listbox', { name: 'PTX' }).locator('.marked');
  await expect.poll(async () => (await marked.allInnerTexts()).join()).toContain('st.global');

  const graph = view.getByRole('group', { name: 'Control flow' });
  await graph
    .locator('.block', { has: page.locator('.split') })
    .first()
    .click();
  await textOf(table).toContain('Basic block B');
  expect(await graph.locator('.meeting .join').count()).toBe(1);
});

test('Output shows the picture beside the work of each thread', PATIENT, async () => {
  const view = await show('Output', 'mandelbrot', ['pdom', 'tbc']);
  await textOf(view).toContain('32×24, the same under each design');
  await button(view, 'SIMD efficiency').click();
  await view.getByRole('img', { name: 'Picture image' }).hover({ position: { x: 1, y: 1 } });
  for (const design of ['pdom', 'tbc']) {
    const figure = view.getByRole('figure', { name: design });
    const { simdEfficiency } = resultOf('mandelbrot', design);
    await textOf(figure).toContain(`Overall: ${formatShare(simdEfficiency)}`);
    await textOf(figure).toContain('Thread (0, 0)');
  }
  const colours = await view.getByRole('img', { name: 'Picture image' }).evaluate((canvas) => {
    const { data } = canvas.getContext('2d').getImageData(0, 0, 32, 24);
    return new Set(new Uint32Array(data.buffer)).size;
  });
  expect(colours).toBeGreaterThan(10);
});

test(
  'each view says that scalar cores have no lanes, and shows the other design',
  PATIENT,
  async () => {
    await show('Output', 'mandelbrot', [SCALAR, 'pdom']);
    const rest = { Output: 'Overall:', Source: 'Where its cycles went', Lanes: 'On screen:' };
    for (const [name, text] of Object.entries(rest)) {
      const view = await openView(page, name);
      if (name === 'Lanes') await view.getByRole('img', { name: 'Lanes of pdom' }).click();
      await textOf(view).toContain('scalar cores');
      await textOf(view).toContain(text);
    }
  },
);
