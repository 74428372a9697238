import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cliPath, scratchFolder } from '../main/support';

test('a study and its report open no network socket, as the kernel sees it', ({ skip }) => {
  skip(spawnSync('strace', ['true']).status !== 0, 'It needs strace.');
  const folder = scratchFolder();
  const line =
    'compare --workloads vecadd --designs gto,lrr --size tiny --jobs 2 --project p.warpbench --report r.pdf';
  const trace = ['-f', '--seccomp-bpf', '-e', 'trace=socket,socketpair', '-o', 'calls'];
  const { status } = spawnSync(
    'strace',
    [...trace, process.execPath, cliPath(), ...line.split(' ')],
    { cwd: folder },
  );
  expect([status, readdirSync(folder).sort()]).toEqual([0, ['calls', 'p.warpbench', 'r.pdf']]);
  const calls = readFileSync(join(folder, 'calls'), 'utf8');
  // The workers' channels show that calls were seen.
  expect(calls).toContain('socketpair(AF_UNIX');
  expect(calls).not.toContain('AF_INET');
});
