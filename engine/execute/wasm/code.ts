/**
 * WebAssembly bytes, one to a character. Strings join without copying and serve as keys, which
 * makes them several times faster here than arrays of numbers.
 */
export type Code = string;

export const bytes = String.fromCharCode;

export const ValueType = { i32: '\x7f', i64: '\x7e', f64: '\x7c', v128: '\x7b' } as const;
export type ValueType = (typeof ValueType)[keyof typeof ValueType];

/** Unsigned LEB128. */
export function unsigned(value: number): string {
  return value < 0x80 ? bytes(value) : bytes((value & 0x7f) | 0x80) + unsigned(value >>> 7);
}

/** Signed LEB128. */
export function signed(value: number): string {
  if (value >= -64 && value < 64) return bytes(value & 0x7f);
  return bytes((value & 0x7f) | 0x80) + signed(value >> 7);
}

export function signed64(value: bigint): string {
  if (value >= -64n && value < 64n) return signed(Number(value));
  return bytes(Number(value & 0x7fn) | 0x80) + signed64(value >> 7n);
}
