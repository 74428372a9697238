import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { startChildWorker } from '../runs/child-worker';
import { simulatorPool } from '../runs/process-simulator';
import { serve } from '../serve/server';
import { Settings } from '../service/settings';
import { Workbench } from '../service/workbench';

export async function serveCommand(project: string | undefined, { port = 0 }: { port?: number }) {
  const simulators = simulatorPool(availableParallelism(), startChildWorker);
  const workbench = new Workbench(new Settings(), simulators, project);
  const { url } = await serve(workbench, { port, pages: join(__dirname, '..', 'renderer') });
  const chosen = new URL(url).port;
  console.log(url);
  console.error(
    `Open that address in a browser. Ctrl+C stops the server.\n` +
      `From another computer, first: ssh -L ${chosen}:127.0.0.1:${chosen} THIS-HOST`,
  );
}
