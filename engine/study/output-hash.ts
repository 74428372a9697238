import { bytesOf } from './host';
import type { Outputs } from './workload';

/**
 * Sixteen hex digits that tell outputs apart: two multiplicative hashes over 32-bit words. A
 * cryptographic hash in JavaScript would take longer than many runs do.
 */
export function hashOutputs(outputs: Outputs): string {
  const halves = Int32Array.of(0x2545f491, 0x811c9dc5);
  for (const name of Object.keys(outputs).sort()) {
    const view = bytesOf(outputs[name]);
    const bytes = view.byteOffset % 4 ? view.slice() : view;
    const words = bytes.length >> 2;
    mixInto(halves, Int32Array.of(bytes.length));
    mixInto(halves, new Int32Array(bytes.buffer, bytes.byteOffset, words));
    mixInto(halves, Int32Array.from(bytes.subarray(4 * words)));
  }
  return [...halves].map((half) => (half >>> 0).toString(16).padStart(8, '0')).join('');
}

function mixInto(halves: Int32Array, words: Int32Array): void {
  let high = halves[0];
  let low = halves[1];
  for (let i = 0; i < words.length; i++) {
    low = Math.imul(low ^ words[i], 0x9e3779b1);
    low ^= low >>> 15;
    high = Math.imul((high + words[i]) | 0, 0x85ebca6b);
    high ^= high >>> 13;
  }
  halves[0] = high;
  halves[1] = low;
}
