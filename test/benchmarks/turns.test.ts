import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { timeInTurns } from '../../benchmarks/speed/turns';
import { scratchFolder } from '../main/support';

const node = (script, ...args) => [process.execPath, '-e', script, ...args];

test('every command of every entry runs to its end', async () => {
  const log = join(scratchFolder(), 'log');
  const append = (text) =>
    node(`require('node:fs').appendFileSync(process.argv[1], '${text}')`, log);
  const seconds = await timeInTurns([
    { commands: [append('a')], turnMs: 5 },
    { commands: [append('b'), append('c')], turnMs: 10 },
  ]);
  expect(seconds).toHaveLength(2);
  expect([...readFileSync(log, 'utf8')].sort()).toEqual(['a', 'b', 'c']);
});

test.skipIf(process.platform === 'win32')(
  'a command that fails says why, and none is left paused',
  async () => {
    const pidFile = join(scratchFolder(), 'pid');
    const endless = `const fs = require('node:fs');
      fs.writeFileSync(process.argv[1] + '.new', String(process.pid));
      fs.renameSync(process.argv[1] + '.new', process.argv[1]);
      setInterval(() => {}, 1000)`;
    const failing = `setInterval(() => {
      if (require('node:fs').existsSync(process.argv[1])) throw new Error(['no', 'input'].join(' '));
    }, 1)`;
    const entries = [endless, failing].map((script) => ({
      commands: [node(script, pidFile)],
      turnMs: 20,
    }));
    await expect(timeInTurns(entries)).rejects.toThrow('Error: no input');
    const pid = Number(readFileSync(pidFile, 'utf8'));
    await expect.poll(() => isAlive(pid)).toBe(false);
  },
);

function isAlive(pid) {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}
