/**
 * Small, hot tables are plain arrays. A typed array lies off the heap, and costs a check on every
 * access once any WebAssembly memory has grown. Store only 32-bit integers in these: after one
 * fraction, V8 makes all later ones arrays of floats.
 */
export function filled(length: number, value = 0): number[] {
  const array: number[] = [];
  for (let i = 0; i < length; i++) array.push(value);
  return array;
}

/** Empty, but laid out for objects. `[]` changes its layout at the first, which discards code. */
export function objectList<Item extends object | undefined>(): Item[] {
  const list = [undefined] as Item[];
  list.pop();
  return list;
}
