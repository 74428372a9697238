import { bytesOf } from './host';
import type { Outputs } from './workload';

/**
 * Sixteen hex digits that tell outputs apart: two multiplicative hashes over 32-bit words. A
 * cryptographic hash in JavaScript would take longer than many runs do.
 */
export function hashOutputs(outputs: Outputs): string {
  let low = 0x811c9dc5 | 0;
  let high = 0x2545f491;
  const mixAll = (words: Int32Array) => {
    let a = low;
    let b = high;
    for (let i = 0; i < words.length; i++) {
      a = Math.imul(a ^ words[i], 0x9e3779b1);
      a ^= a >>> 15;
      b = Math.imul((b + words[i]) | 0, 0x85ebca6b);
      b ^= b >>> 13;
    }
    low = a;
    high = b;
  };
  for (const name of Object.keys(outputs).sort()) {
    const view = bytesOf(outputs[name]);
    const bytes = view.byteOffset % 4 ? view.slice() : view;
    const words = bytes.length >> 2;
    mixAll(Int32Array.of(bytes.length));
    mixAll(new Int32Array(bytes.buffer, bytes.byteOffset, words));
    mixAll(Int32Array.from(bytes.subarray(4 * words)));
  }
  return [high, low].map((half) => (half >>> 0).toString(16).padStart(8, '0')).join('');
}
