import type { MemorySpace } from '../../compiler/program';
import { GLOBAL_BASE } from '../executor';
import {
  ALLOCATIONS,
  CONSTANTS,
  HEAP,
  LANE_ROW,
  LANES_WORDS,
  PARAMETERS,
  POINTER_ROW,
  SIZE_WORDS,
  VALUE_ROW,
  WarpWord,
  WINDOW_BITS,
  WINDOW_SPACES,
  WINDOWS,
  type WindowSpace,
  Word,
} from '../layout';
import type { Code } from '../wasm/code';
import type { FunctionWriter, Local } from '../wasm/function-writer';
import type { Subroutine } from '../wasm/module-writer';
import { call, doWhile, i32, i32x4, leave, select, v128, when } from '../wasm/ops';
import { ints } from './host';
import { forEachGroup } from './loops';

/** How the addresses of an access lie, which picks the way its data is moved. */
export const Pattern = { scattered: 0, uniform: 1, consecutiveWords: 2 } as const;

export const SPACES: readonly MemorySpace[] = ['global', 'generic', ...WINDOW_SPACES];

export interface AccessForm {
  readonly space: MemorySpace;
  readonly bytes: number;
  /** The address has 64 bits. */
  readonly wide: boolean;
  readonly writes: boolean;
}

/** One allocation, or one of the other spaces. */
interface Region {
  start: Local;
  size: Local;
  /** Where `start` lies in WebAssembly memory for lane 0, and how much further for each lane. */
  pointer: Local;
  laneStride: Local;
  /** What a generic address has beyond the offset within its space. */
  window: Local;
}

const word = (address: number) => i32.load(i32.const(0), address);

function findAllocation(f: FunctionWriter, region: Region, address: Code): void {
  const entry = f.int(i32.const(0));
  const count = f.int(word(Word.allocations));
  const halve = f.capture(() => {
    const half = f.int(i32.shrU(count, i32.const(1)));
    const middle = f.int(i32.add(entry, i32.shl(half, i32.const(3))));
    f.set(entry, select(i32.leU(i32.load(middle, ALLOCATIONS), address), middle, entry));
    f.set(count, i32.sub(count, half));
  });
  f.emit(doWhile(halve, i32.gtU(count, i32.const(1))));
  f.set(region.start, i32.load(entry, ALLOCATIONS));
  f.set(region.size, i32.load(entry, ALLOCATIONS + 4));
  f.set(region.pointer, i32.add(region.start, i32.const(HEAP - GLOBAL_BASE)));
}

function enterSpace(f: FunctionWriter, region: Region, space: WindowSpace, warp: Code): void {
  f.set(region.size, word(SIZE_WORDS[space]));
  if (space === 'local') f.set(region.laneStride, region.size);
  if (space === 'shared' || space === 'local')
    f.set(region.pointer, i32.load(warp, WarpWord[space]));
  else f.set(region.pointer, i32.const(space === 'const' ? CONSTANTS : PARAMETERS));
}

function regionAt(f: FunctionWriter, { space, writes }: AccessForm, address: Code): Region {
  const [warp, mask] = f.parameters;
  const [start, size, pointer, laneStride, window] = ints(5).map((type) => f.zeroed(type));
  const region = { start, size, pointer, laneStride, window };
  if (space === 'global' || space === 'generic') findAllocation(f, region, address);
  else enterSpace(f, region, space, warp);
  if (space !== 'generic') return region;
  for (const other of WINDOW_SPACES) {
    const top = i32.shrU(address, i32.const(WINDOW_BITS));
    const inside = f.int(i32.eq(top, i32.const(WINDOWS[other] >>> WINDOW_BITS)));
    f.emit(i32.store(i32.const(0), LANES_WORDS[other], select(inside, mask, i32.const(0))));
    const enter = f.capture(() => {
      f.set(window, i32.const(WINDOWS[other]));
      f.set(start, window);
      if (writes && (other === 'const' || other === 'param')) f.set(size, i32.const(0));
      else enterSpace(f, region, other, warp);
    });
    f.emit(when(inside, enter));
  }
  return region;
}

const subroutines = new Map<string, Subroutine>();

/**
 * `(warp, mask, lowRow, highRow, lowOffset, highOffset)`: adds the offset to each lane's address,
 * checks it, fills VALUE_ROW and POINTER_ROW, and returns the Pattern. All lanes are checked at
 * once against the region of the first. If any is outside it, the host takes them one by one:
 * they may lie in several regions, or be at fault.
 */
export function resolveAddresses(form: AccessForm): Subroutine {
  const { space, bytes, wide } = form;
  const key = `${space} ${bytes} ${wide} ${form.writes}`;
  const subroutine: Subroutine = subroutines.get(key) ?? {
    signature: { parameters: ints(6), results: ints(1) },
    write(f, module) {
      const [warp, mask, lowRow, highRow, lowOffset, highOffset] = f.parameters;
      const firstAt = f.int(i32.shl(i32.ctz(mask), i32.const(2)));
      const first = f.int(i32.add(i32.load(i32.add(lowRow, firstAt)), lowOffset));
      const { start, size, pointer, laneStride, window } = regionAt(f, form, first);
      const room = i32.sub(size, i32.const(bytes - 1));
      const [offset, offsetHigh, starts, limit, pointers, stride, windows, firsts, lane0] = [
        ...[
          lowOffset,
          highOffset,
          start,
          select(i32.geU(size, i32.const(bytes)), room, i32.const(0)),
        ],
        ...[pointer, laneStride, window, first, i32.sub(first, firstAt)],
      ].map((value) => f.vector(i32x4.splat(value)));
      const [bad, unequal, gapped] = [0, 0, 0].map((zero) => f.vector(i32x4.const(zero)));

      forEachGroup(f, mask, (at, active) => {
        const gather = (into: Local, bits: Code) =>
          f.set(into, v128.or(into, v128.and(bits, active)));
        const lane = f.vector(v128.load(at, LANE_ROW));
        const address = f.vector(i32x4.add(v128.load(i32.add(lowRow, at)), offset));
        const within = f.vector(i32x4.sub(address, starts));
        let wrong = v128.or(i32x4.geU(within, limit), v128.and(address, i32x4.const(bytes - 1)));
        if (wide) {
          const high = i32x4.add(v128.load(i32.add(highRow, at)), offsetHigh);
          wrong = v128.or(wrong, i32x4.sub(high, i32x4.ltU(address, offset)));
        }
        gather(bad, wrong);
        gather(unequal, v128.xor(address, firsts));
        if (bytes === 4)
          gather(gapped, v128.xor(address, i32x4.add(lane0, i32x4.shl(lane, i32.const(2)))));
        let target = i32x4.add(within, pointers);
        if (space === 'local' || space === 'generic')
          target = i32x4.add(target, i32x4.mul(lane, stride));
        f.emit(v128.store(at, POINTER_ROW, target));
        f.emit(
          v128.store(at, VALUE_ROW, space === 'generic' ? i32x4.sub(address, windows) : address),
        );
      });

      const result = (pattern: number) => leave(i32.const(pattern));
      const oneByOne = call(
        module.importIndex('resolve'),
        [warp, mask, lowRow, wide ? highRow : i32.const(-1), lowOffset, highOffset],
        [i32.const(SPACES.indexOf(space)), i32.const(bytes)],
      );
      f.emit(when(v128.anyTrue(bad), [oneByOne, result(Pattern.scattered)]));
      f.emit(when(laneStride, result(Pattern.scattered)));
      f.emit(when(i32.eqz(v128.anyTrue(unequal)), result(Pattern.uniform)));
      if (bytes === 4)
        f.emit(when(i32.eqz(v128.anyTrue(gapped)), result(Pattern.consecutiveWords)));
      f.emit(i32.const(Pattern.scattered));
    },
  };
  subroutines.set(key, subroutine);
  return subroutine;
}
