import { closeSync, openSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { receiveFiles, sendWithFiles } from '../../main/runs/file-pipe';
import { SCALE_PTX, scaleWorkload, scratchFolder, warpbench } from './support';

function pipeHolding(bytes) {
  const pipe = openSync(join(scratchFolder({ pipe: bytes }), 'pipe'), 'r');
  onTestFinished(() => closeSync(pipe));
  return pipe;
}

function send(tasks) {
  const written = [];
  const messages = [];
  const pipe = { write: (bytes) => written.push(bytes) };
  for (const task of tasks) sendWithFiles(task, (message) => messages.push(message), pipe);
  return { messages: structuredClone(messages), bytes: Buffer.concat(written) };
}

const files = Object.fromEntries([
  ['b.bin', Uint8Array.of(9, 1, 2, 3).subarray(1)],
  ['empty', Uint8Array.of()],
  ['__proto__', Uint8Array.of(4)],
  ['7', Uint8Array.of(5, 6)],
]);
const TASKS = [
  { design: 'gto', content: { bundle: { name: 'own.json', files } } },
  { design: 'lrr' },
  { design: 'gto', content: { text: 'bfs', files: { graph: Uint8Array.of(7, 8) } } },
];

test('tasks arrive whole and in turn, whatever their files are named', () => {
  const { messages, bytes } = send(TASKS);
  const pipe = pipeHolding(bytes);
  expect(messages[0].task.content.bundle.files).toEqual({});
  expect(messages.map((message) => receiveFiles(message, pipe))).toEqual(TASKS);
});

test('a task whose files are cut short is not run', () => {
  const { messages, bytes } = send([TASKS[0]]);
  expect(receiveFiles(messages[0], pipeHolding(bytes.subarray(0, -1)))).toBeUndefined();
});

test('workers get files far larger than the pipe holds, byte for byte', () => {
  const words = new Uint32Array(1 << 20).map((_, index) => Math.imul(index, 0x9e3779b1));
  const workload = (expected) =>
    scaleWorkload({
      buffers: { ...scaleWorkload().buffers, data: { type: 'u32', file: 'in.bin' } },
      expect: { data: { file: expected } },
    });
  const folder = scratchFolder({
    'scale.ptx': SCALE_PTX,
    'in.bin': words,
    'same.bin': words,
    'other.bin': words.with(-1, 0),
    'same.json': workload('same.bin'),
    'other.json': workload('other.bin'),
  });
  const line = 'compare --workloads same.json,other.json --designs gto,lrr --jobs 1 --json';
  const { results } = JSON.parse(warpbench(folder, line).stdout);
  expect(results.map((run) => run.status)).toEqual(['verified', 'verified', 'wrong', 'wrong']);
  expect(results[2].reason).toContain(
    `data[${words.length - 1}] is ${words.at(-1)}, expected 0; 1 of`,
  );
});
