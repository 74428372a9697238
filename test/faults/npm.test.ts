import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { onTestFinished, test } from 'vitest';
import { builtApp, scratchFolder } from '../main/support';
import { descendantsOf, expectEnded } from './support';

test.skipIf(process.platform === 'win32')('the server ends when npm alone is told to', async () => {
  builtApp();
  const env = {
    ...process.env,
    WARPBENCH_HOME: scratchFolder(),
    npm_config_update_notifier: 'false',
  };
  const npm = spawn('npm', ['run', '-s', 'cli', '--', 'serve'], { env, detached: true });
  let hasEnded = false;
  onTestFinished(() => void (hasEnded || process.kill(-npm.pid, 'SIGKILL')));
  await once(npm.stdout, 'data');
  const started = descendantsOf(npm.pid);
  npm.kill('SIGTERM');
  await expectEnded(started);
  hasEnded = true;
});
