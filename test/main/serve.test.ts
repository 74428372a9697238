import { once } from 'node:events';
import { get } from 'node:http';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { WebSocket } from 'ws';
import { serve } from '../../main/serve/server';
import { openWorkbench } from './open-workbench';
import { builtApp, scratchFolder } from './support';

async function startServer(port = 0) {
  const { workbench } = openWorkbench(scratchFolder());
  const server = await serve(workbench, { port, pages: join(builtApp(), 'renderer') });
  onTestFinished(server.close);
  return new URL(server.url);
}

test('pages need the token, and a loopback host and origin', async () => {
  const url = await startServer();
  async function status(path, headers = {}) {
    const [response] = await once(
      get({ host: url.hostname, port: url.port, path, headers }),
      'response',
    );
    return response.resume().statusCode;
  }
  expect(url.hostname).toBe('127.0.0.1');
  expect(await status(url.pathname)).toBe(200);
  expect(await status(url.pathname, { host: 'localhost:9999' })).toBe(200);
  expect(await status('/')).toBe(403);
  expect(await status(url.pathname.replace(/\w/g, 'x'))).toBe(403);
  expect(await status(url.pathname, { host: `localhost.example:${url.port}` })).toBe(403);
  expect(await status(url.pathname, { origin: 'http://other.example' })).toBe(403);
  expect(await status(`${url.pathname}../main/cli.js`)).toBe(404);
});

test('the socket needs the same, and drops a client that sends nonsense', async () => {
  const url = await startServer();
  async function connect(path, options) {
    const socket = new WebSocket(`ws://${url.host}${path}socket`, options);
    await once(socket, 'open');
    return socket;
  }
  await expect(connect('/', { origin: url.origin })).rejects.toThrow(/403/);
  await expect(connect(url.pathname, {})).rejects.toThrow(/403/);
  await expect(connect(url.pathname, { origin: 'http://localhost:1' })).rejects.toThrow(/403/);

  const socket = await connect(url.pathname, { origin: url.origin });
  socket.send(JSON.stringify({ id: 7, name: 'setTheme', input: { theme: 'plaid' } }));
  const [reply] = await once(socket, 'message');
  expect(JSON.parse(reply)).toEqual({ id: 7, reply: { error: expect.stringContaining('theme') } });
  socket.send('{');
  expect((await once(socket, 'close'))[0]).toBe(1008);
});

test('a port that is taken is explained', async () => {
  const { port } = await startServer();
  await expect(startServer(Number(port))).rejects.toThrow(/in use/);
});
