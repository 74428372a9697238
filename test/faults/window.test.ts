import { parse } from 'csv-parse/sync';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { REQUESTS } from '../../preload/requests';
import { errorsOf, openView, runUntil } from '../e2e/page';
import { openWorkbench } from '../main/open-workbench';
import { definitionOf, SCALE_PTX, scaleWorkload, scratchFolder } from '../main/support';
import { startApp } from './support';

/** Markup for HTML, XML, a chart's template, Vue, a spreadsheet and LaTeX. */
const HOSTILE = `=1+1 "'><u id=x>a</u></text>]]>{c}{{7*7}}&amp;$&\\input{x}\u0001`;
const FILE_NAME = process.platform === 'win32' ? '&amp;$&{{7}}' : '"><u id=x>&amp;$&{{7}}';

test("users' text stays text in every view and export", async (context) => {
  const folder = scratchFolder({
    [`${FILE_NAME}.ptx`]: `${SCALE_PTX.replace('  mul.lo', '.loc 1 2 1\nmul.lo')}\n.file 1 "scale.cu" // ${HOSTILE}`,
    'scale.cu': `// Comment: ${HOSTILE}\nto[i] = from[i] * factor;`,
    'scale.json': scaleWorkload({ source: `${FILE_NAME}.ptx` }),
  });
  const { page } = await startApp(context, folder, join(folder, `${FILE_NAME}.warpbench`));
  const errors = errorsOf(page);
  async function ask(...request) {
    const reply = await page.evaluate((sent) => window.warpbench.request(...sent), request);
    expect(reply.error).toBeUndefined();
    return reply.value;
  }
  const { workload } = await ask('importFile', { path: join(folder, 'scale.json') });
  const { hash: cuda } = await ask('importData', { path: join(folder, 'scale.cu') });
  const definition = {
    ...definitionOf([], ['pdom', 'tbc']),
    workloads: [{ ...workload, name: HOSTILE, cuda }],
  };
  await ask('addStudy', { name: HOSTILE, notes: HOSTILE, definition });
  await runUntil(page, '2 verified');
  expect(await page.title()).toContain(FILE_NAME);

  const expectNoMarkup = async () => expect(await page.locator('#x').count()).toBe(0);
  await page.getByRole('img', { name: 'Speedup' }).getByText('1.00').first().hover({ force: true });
  await page
    .getByRole('img', { name: 'Speedup' })
    .locator('div', { hasText: HOSTILE })
    .first()
    .waitFor();
  await expectNoMarkup();
  for (const [name, sign] of [
    ['Side by side', 'Active lanes'],
    ['Lanes', 'ld.param'],
    ['Source', `// Comment: ${HOSTILE}`],
    ['Output', 'Overall:'],
  ]) {
    const view = await openView(page, name);
    await view.getByText(sign).first().waitFor({ state: 'attached' });
    await expectNoMarkup();
  }

  async function exported(format) {
    await ask('exportReport', { path: join(folder, `r.${format}`) });
    return readFileSync(join(folder, `r.${format}`), 'utf8');
  }
  for (const [format, type] of [
    ['html', 'text/html'],
    ['svg', 'image/svg+xml'],
  ]) {
    const parsed = await page.evaluate(
      (source) => {
        const { documentElement: root } = new DOMParser().parseFromString(...source);
        return {
          stray: root.querySelector('#x, parsererror')?.textContent,
          text: root.textContent,
        };
      },
      [await exported(format), type],
    );
    expect(parsed).toEqual({ text: expect.stringContaining(HOSTILE.slice(0, 18)) });
  }
  expect(parse(await exported('csv'), { columns: true })[0].workload).toBe(`'${HOSTILE}`);
  expect(await exported('tex')).not.toMatch(/^[^%\n]*\\input\{/m);
  expect((await exported('md')).replace(/```[^]*?```/g, '')).not.toMatch(/[^\\]<u/);
  expect(await exported('pdf')).toMatch(/^%PDF[^]*%%EOF\s*$/);
  expect(errors).toEqual([]);
});

test('the window reaches no file, server, other page or device', async (context) => {
  let connections = 0;
  const server = createServer((socket) => (connections++, socket.destroy())).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close());
  const folder = scratchFolder({ 'secret.txt': 'secret' });
  const address = `http://127.0.0.1:${server.address().port}/`;
  const file = pathToFileURL(join(folder, 'secret.txt')).href;
  const { page, electron } = await startApp(context, folder);

  const preferences = await electron.evaluate(({ webContents }) =>
    webContents.getAllWebContents().map((contents) => contents.getLastWebPreferences()),
  );
  expect(preferences).toMatchObject([
    {
      sandbox: true,
      contextIsolation: true,
      webSecurity: true,
      nodeIntegration: false,
      webviewTag: false,
    },
  ]);
  expect(page.url()).toBe('warpbench://app/index.html');

  const reached = await page.evaluate(
    async (targets) => {
      const script = document.createElement('script');
      script.textContent = 'window.ran = true';
      document.head.append(script);
      return {
        ran: 'ran' in window,
        read: await Promise.all(
          targets.map((url) =>
            fetch(url).then(
              ({ ok }) => ok,
              () => false,
            ),
          ),
        ),
        opened: Boolean(window.open(targets[0])),
        asked: await Notification.requestPermission(),
        checked: (await navigator.permissions.query({ name: 'geolocation' })).state,
        bridge: Object.keys(window.warpbench),
      };
    },
    [address, file, '/..%2Fmain/cli.js'],
  );
  expect(reached).toEqual({
    ran: false,
    read: [false, false, false],
    opened: false,
    asked: 'denied',
    checked: 'denied',
    bridge: ['request', 'onEvent', 'desktop'],
  });

  // A page with no content policy of its own, which the app would never open.
  const fromStranger = await electron.evaluate(async ({ app, BrowserWindow }, url) => {
    const webPreferences = { preload: `${app.getAppPath()}/../preload/index.js` };
    const stranger = new BrowserWindow({ show: false, webPreferences });
    await stranger.loadURL('data:text/html,');
    return stranger.webContents.executeJavaScript(`Promise.all([
      fetch('${url}', { mode: 'no-cors' }).catch(String),
      warpbench.request('catalog', {}).catch(String),
    ])`);
  }, address);
  expect(fromStranger[1]).toContain('Unknown sender');

  const navigation = electron.evaluate(({ webContents }, url) => {
    const contents = webContents.getAllWebContents().find((one) => /^warpbench/.test(one.getURL()));
    void contents.executeJavaScript(`location.href = '${url}'`);
    return new Promise((settle) =>
      contents.once('will-navigate', (event) => settle(event.defaultPrevented)),
    );
  }, address);
  expect(await navigation).toBe(true);
  expect(connections).toBe(0);
});

test('every request refuses what is not its input', async () => {
  const { ask } = openWorkbench(scratchFolder());
  for (const name of Object.keys(REQUESTS))
    for (const input of [null, 'text', [1]])
      await expect(ask(name, input), name).rejects.toThrow(/^Not a valid request/);
  for (const name of ['constructor', '__proto__', 7])
    await expect(ask(name)).rejects.toThrow(/no such request/);
});
