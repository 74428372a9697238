import type { ScalarType } from '../../ptx/types';
import { POINTER_ROW } from '../layout';
import type { Code } from '../wasm/code';
import type { FunctionWriter } from '../wasm/function-writer';
import type { Subroutine } from '../wasm/module-writer';
import { i32, i32x4, leave, v128, when } from '../wasm/ops';
import { Pattern } from './addresses';
import { ints } from './host';
import { forEachGroup, forEachLane, storeActive } from './loops';

/** Each moves up to a word for each lane, between a row and `offset` bytes past POINTER_ROW's. */
const TRANSFER = { parameters: ints(4), results: [] };

function parametersOf(f: FunctionWriter) {
  const [pattern, mask, row, offset] = f.parameters;
  const firstAt = f.int(i32.shl(i32.ctz(mask), i32.const(2)));
  const pointerAt = (at: Code) => i32.add(i32.load(at, POINTER_ROW), offset);
  /** Emits a path that is taken instead of the general one. */
  const shortcut = (wanted: number, write: () => void) =>
    f.emit(when(i32.eq(pattern, i32.const(wanted)), f.capture(write) + leave()));
  /** Lanes that do not run are read and written back as they are, which does no harm. */
  const copyWords = (direction: 'load' | 'store') =>
    shortcut(Pattern.consecutiveWords, () => {
      const memory = f.int(i32.sub(pointerAt(firstAt), firstAt));
      const [from, to] = direction === 'load' ? [memory, row] : [row, memory];
      forEachGroup(f, mask, (at, active) =>
        storeActive(f, i32.add(to, at), v128.load(i32.add(from, at)), active),
      );
    });
  return { mask, row, firstAt, pointerAt, shortcut, copyWords };
}

const loader = (load: typeof i32.load): Subroutine => ({
  signature: TRANSFER,
  write(f) {
    const { mask, row, firstAt, pointerAt, shortcut, copyWords } = parametersOf(f);
    shortcut(Pattern.uniform, () => {
      const value = f.vector(i32x4.splat(load(pointerAt(firstAt))));
      forEachGroup(f, mask, (at, active) => storeActive(f, i32.add(row, at), value, active));
    });
    if (load === i32.load) copyWords('load');
    forEachLane(f, mask, (at) => f.emit(i32.store(i32.add(row, at), 0, load(pointerAt(at)))));
  },
});

/** Where lanes store to one address, the highest wins. */
const storer = (store: typeof i32.store): Subroutine => ({
  signature: TRANSFER,
  write(f) {
    const { mask, row, pointerAt, copyWords } = parametersOf(f);
    if (store === i32.store) copyWords('store');
    forEachLane(f, mask, (at) => f.emit(store(pointerAt(at), 0, i32.load(i32.add(row, at)))));
  },
});

const SIGNED_LOADS = [i32.load8S, i32.load16S].map(loader);
const LOADS = [i32.load8U, i32.load16U, i32.load].map(loader);
const STORES = [i32.store8, i32.store16, i32.store].map(storer);

const sizeIndex = ({ bits }: ScalarType) => Math.min(bits >> 4, 2);

/** `(pattern, mask, row, offset)` */
export function loadOf(type: ScalarType): Subroutine {
  return (type.kind === 'signed' && type.bits < 32 ? SIGNED_LOADS : LOADS)[sizeIndex(type)];
}

export function storeOf(type: ScalarType): Subroutine {
  return STORES[sizeIndex(type)];
}
