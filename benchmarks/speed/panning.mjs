// Times the lane view's frames while it pans, on the ready study's first workload in the real app.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import checkout from '../../main/launcher/checkout.cjs';
import { desktopObstacle, launchDesktop } from '../../test/e2e/desktop-app.mjs';

/** Presses of Zoom out before each measurement. They add up. */
const ZOOMS = [0, 5, 5];

/** Runs in the page. Goes to and fro, so that no re-run competes for the processor. */
async function pan(canvas) {
  const frames = [];
  const scripts = [];
  for (let frame = 0, last; frame <= 240; frame++) {
    const now = await new Promise(globalThis.requestAnimationFrame);
    const started = performance.now();
    canvas.dispatchEvent(new globalThis.WheelEvent('wheel', { deltaX: frame % 20 < 10 ? 5 : -5 }));
    // Vue has painted by the time that this microtask runs.
    await Promise.resolve();
    scripts.push(performance.now() - started);
    if (last) frames.push(now - last);
    last = now;
  }
  const at = (times, share) =>
    times.sort((a, b) => a - b)[Math.floor(times.length * share)].toFixed(1);
  return `script ${at(scripts, 0.5)} ms, frame ${at(frames, 0.5)} ms, 95th percentile ${at(frames, 0.95)} ms`;
}

if (desktopObstacle()) throw new Error(desktopObstacle());
const home = mkdtempSync(join(tmpdir(), 'warpbench-'));
const { electron, page, menu, close } = await launchDesktop(
  checkout.prepareCheckout({ window: true }),
  home,
);
try {
  page.setDefaultTimeout(600_000);
  await electron.evaluate(({ BrowserWindow }) =>
    BrowserWindow.getAllWindows()[0].setContentSize(1280, 800),
  );
  await menu('lanes');
  await page.getByText('On screen').nth(1).waitFor();
  for (const presses of ZOOMS) {
    for (let press = 0; press < presses; press++) await page.keyboard.press('s');
    await page.waitForTimeout(500);
    await page.locator('[aria-busy=true]').first().waitFor({ state: 'detached' });
    const times = await page
      .getByRole('img', { name: /^Lanes of/ })
      .first()
      .evaluate(pan);
    console.log(`${await page.getByTestId('cycles').innerText()}: ${times}`);
  }
} finally {
  await close();
  rmSync(home, { recursive: true, force: true });
}
