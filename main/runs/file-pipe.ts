import { readSync } from 'node:fs';
import type { Writable } from 'node:stream';
import type { Task } from './simulator';
import type { WorkloadContent } from './workloads';

/** A child worker gets a task's files through a pipe, since a message is copied several times. */

/** The worker's descriptor for it. */
export const FILE_PIPE = 4;

/** A task without its files, whose bytes follow on the pipe in this order. */
export interface PipedTask {
  task: Task;
  sizes: [name: string, bytes: number][];
}

type Files = Record<string, Uint8Array>;

function filesOf(content: WorkloadContent): Files {
  return 'bundle' in content ? content.bundle.files : content.files;
}

function withFiles(task: Task, files: Files): Task {
  const { content } = task;
  if (!content) return task;
  const filled =
    'bundle' in content ? { bundle: { ...content.bundle, files } } : { ...content, files };
  return { ...task, content: filled };
}

/** The message goes first, since the worker reads the pipe only once it has that. */
export function sendWithFiles(
  task: Task,
  send: (message: PipedTask) => void,
  pipe: Writable,
): void {
  const files = Object.entries(task.content ? filesOf(task.content) : {});
  send({ task: withFiles(task, {}), sizes: files.map(([name, bytes]) => [name, bytes.length]) });
  for (const [, bytes] of files) pipe.write(bytes);
}

/** Undefined if the pipe ends first, which means that its owner is gone. */
export function receiveFiles({ task, sizes }: PipedTask, pipe: number): Task | undefined {
  const files = sizes.map(([name, size]) => [name, new Uint8Array(size)] as const);
  for (const [, bytes] of files) {
    for (let filled = 0; filled < bytes.length;) {
      const count = readSync(pipe, bytes, filled, bytes.length - filled, null);
      if (count === 0) return undefined;
      filled += count;
    }
  }
  return withFiles(task, Object.fromEntries(files));
}
