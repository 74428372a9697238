import type { SystemCall } from '../../compiler/link';
import { alignUp } from '../../ptx/types';
import { formatText } from './printf';
import type { ThreadState } from './thread-state';

function textAt(thread: ThreadState, address: number, mostBytes = Infinity): string {
  if (address === 0) return '(null)';
  const bytes: number[] = [];
  while (bytes.length < mostBytes) {
    const byte = thread.load(address + bytes.length, 1).getUint8(0);
    if (byte === 0) break;
    bytes.push(byte);
  }
  return new TextDecoder().decode(new Uint8Array(bytes));
}

/** Returns how many arguments it read, as CUDA's does. */
function vprintf(thread: ThreadState, [format, list]: readonly number[]): number {
  if (format === 0) return -1;
  let [offset, count] = [0, 0];
  const text = formatText(textAt(thread, format), {
    next(bytes) {
      const view = thread.load(list + alignUp(offset, bytes), bytes);
      offset = alignUp(offset, bytes) + bytes;
      count++;
      return bytes === 8 ? view.getBigUint64(0, true) : BigInt(view.getUint32(0, true));
    },
    text: (address, mostBytes) => textAt(thread, Number(address), mostBytes),
  });
  thread.launch.print(text);
  return count;
}

function assertFail(thread: ThreadState, [condition, file, line]: readonly number[]): never {
  throw thread.fault(
    `the assertion '${textAt(thread, condition)}' failed at ${textAt(thread, file)}:${line}`,
  );
}

interface SystemFunction {
  readonly arity: number;
  readonly run: (thread: ThreadState, args: readonly number[]) => number;
}

export const SYSTEM_FUNCTIONS: Record<SystemCall, SystemFunction> = {
  vprintf: { arity: 2, run: vprintf },
  __assertfail: { arity: 5, run: assertFail },
};
