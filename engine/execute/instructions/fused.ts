import { fromPairs } from '../codegen/groups';
import type { LaneFunction } from '../codegen/host';
import type { InstructionWriter } from '../codegen/instruction-writer';
import type { Rounding } from '../soft-float';
import { type Code, ValueType } from '../wasm/code';
import type { FunctionWriter } from '../wasm/function-writer';
import type { Subroutine } from '../wasm/module-writer';
import {
  choose,
  f32x4,
  f64,
  f64x2,
  i32,
  i32x4,
  i64,
  i64x2,
  leave,
  select,
  v128,
  when,
} from '../wasm/ops';
import { narrow, viaDoubles, widen } from './float-lanes';

/**
 * Multiply-add with one rounding, which WebAssembly lacks. Both widths rest on rounding to odd:
 * an inexact sum gets its last bit set, so that a later, coarser rounding is still right
 * (Boldo and Melquiond, "Emulation of FMA and correctly rounded sums").
 */

type Arithmetic = Pick<typeof f64, 'add' | 'sub'>;

/** Knuth's two-sum: what `sum`, the rounded a + b, left out. */
function sumError({ add, sub }: Arithmetic, a: Code, b: Code, sum: Code): Code {
  const fromB = sub(sum, a);
  return add(sub(a, sub(sum, fromB)), sub(b, fromB));
}

function oddSums(f: FunctionWriter, a: Code, b: Code): Code {
  const sum = f.vector(f64x2.add(a, b));
  const error = f.vector(sumError(f64x2, a, b, sum));
  const inexact = f.vector(i64x2.shrU(f64x2.gt(f64x2.abs(error), f64x2.const(0)), i32.const(63)));
  const overshot = v128.and(i64x2.shrU(v128.xor(sum, error), i32.const(63)), inexact);
  return v128.or(i64x2.sub(sum, overshot), inexact);
}

const { v128: VECTOR, f64: DOUBLE } = ValueType;
const ON_SINGLES = { parameters: [VECTOR, VECTOR, VECTOR], results: [VECTOR] };

/** The product of two f32s is exact in f64. */
const exactSingles = (rounding: Rounding): Subroutine => ({
  signature: ON_SINGLES,
  write(f) {
    f.emit(
      viaDoubles(f, f.parameters, rounding, (a, b, c) => oddSums(f, f.vector(f64x2.mul(a, b)), c)),
    );
  },
});
const EXACT = { rn: exactSingles('rn'), rz: exactSingles('rz'), rp: exactSingles('rp') };

export function fusedSingles(w: InstructionWriter, rounding: Rounding, a: Code, b: Code, c: Code) {
  // Mirrored, rounding down also gets its negative zero for an exact cancellation.
  if (rounding === 'rm') return f32x4.neg(w.call(EXACT.rp, f32x4.neg(a), b, f32x4.neg(c)));
  if (rounding !== 'rn') return w.call(EXACT[rounding], a, b, c);
  // Rounding twice can only go wrong from exactly halfway, which is rare enough to test for.
  const [x, y, z] = [a, b, c].map((value) => widen(w, value));
  const sums = [0, 1].map((half) => w.vector(f64x2.add(f64x2.mul(x[half], y[half]), z[half])));
  const result = w.vector(narrow(w, sums, 'rn'));
  const dropped = i32x4.shl(fromPairs(w, sums)[0], i32.const(3));
  const halfway = i32x4.eq(dropped, i32x4.const(1 << 31));
  const size = w.vector(f32x4.abs(result));
  const tiny = v128.and(i32x4.gtS(size, i32x4.const(0)), i32x4.gtS(i32x4.const(0x800001), size));
  const redo = w.capture(() => w.set(result, w.call(EXACT.rn, a, b, c)));
  w.emit(when(v128.anyTrue(v128.or(halfway, tiny)), redo));
  return result;
}

/** Gives NaN where the operands are so large or small that its steps would not be exact. */
const FUSED_DOUBLE: Subroutine = {
  signature: { parameters: [DOUBLE, DOUBLE, DOUBLE], results: [DOUBLE] },
  write(f) {
    const [a, b, c] = f.parameters;
    const product = f.double(f64.mul(a, b));
    const zero = f64.const(0);
    f.emit(when(i32.or(f64.eq(a, zero), f64.eq(b, zero)), leave(f64.add(product, c))));
    const size = f.double(f64.abs(product));
    const largest = f64.max(f64.max(f64.abs(a), f64.abs(b)), f64.max(f64.abs(c), size));
    const safe = i32.and(f64.lt(largest, f64.const(1e290)), f64.gt(size, f64.const(1e-270)));
    f.emit(when(i32.eqz(safe), leave(f64.const(NaN))));

    // Dekker's product, on halves of 26 bits.
    const [[a1, a0], [b1, b0]] = [a, b].map((value) => {
      const scaled = f.double(f64.mul(value, f64.const((1 << 27) + 1)));
      const high = f.double(f64.sub(scaled, f64.sub(scaled, value)));
      return [high, f.double(f64.sub(value, high))];
    });
    const terms = [f64.mul(a1, b0), f64.mul(a0, b1), f64.mul(a0, b0)];
    const productError = f.double(
      terms.reduce((all, term) => f64.add(all, term), f64.sub(f64.mul(a1, b1), product)),
    );
    const high = f.double(f64.add(c, product));
    const highError = f.double(sumError(f64, c, product, high));
    const low = f.double(f64.add(highError, productError));
    const lowError = f.double(sumError(f64, highError, productError, low));
    const overshot = i64.shrU(i64.xor(i64.bitsOf(low), i64.bitsOf(lowError)), i64.const(63));
    const odd = i64.or(i64.sub(i64.bitsOf(low), overshot), i64.const(1));
    f.emit(f64.add(high, f64.fromBits(select(f64.eq(lowError, zero), i64.bitsOf(low), odd))));
  },
};

/** On bits, to nearest. `exactly` serves for extreme values and NaNs. */
export function fusedDouble(
  w: InstructionWriter,
  exactly: LaneFunction,
  a: Code,
  b: Code,
  c: Code,
) {
  const result = w.double(w.call(FUSED_DOUBLE, ...[a, b, c].map((bits) => f64.fromBits(bits))));
  const slowly = w.compute(exactly, a, b, c);
  return choose(ValueType.i64, f64.eq(result, result), i64.bitsOf(result), slowly);
}
