// Retakes docs/images/workbench.png, by running the ready study in the real app.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import checkout from '../../main/launcher/checkout.cjs';
import { desktopObstacle, launchDesktop } from './desktop-app.mjs';

if (desktopObstacle()) throw new Error(desktopObstacle());
const home = mkdtempSync(join(tmpdir(), 'warpbench-'));
const { electron, page, menu, close } = await launchDesktop(
  checkout.prepareCheckout({ window: true }),
  home,
);
try {
  await electron.evaluate(({ BrowserWindow }) =>
    BrowserWindow.getAllWindows()[0].setContentSize(1280, 824),
  );
  await menu('light');
  await menu('run');
  await page.getByText('16 verified').waitFor({ timeout: 600_000 });
  await page.getByRole('button', { name: /^bfs under tbc\+gto/ }).click();
  await page
    .getByRole('img', { name: 'Histogram' })
    .locator('path')
    .first()
    .waitFor({ state: 'attached' });
  await page.mouse.move(640, 20);
  await page.screenshot({
    // Without the status bar, which shows a temporary path.
    clip: { x: 0, y: 0, width: 1280, height: 800 },
    path: fileURLToPath(new URL('../../docs/images/workbench.png', import.meta.url)),
  });
} finally {
  await close();
  rmSync(home, { recursive: true, force: true });
}
