import { F32, type ScalarType } from '../../ptx/types';
import { mapGroups } from '../codegen/groups';
import type { Definition, InstructionWriter } from '../codegen/instruction-writer';
import { type Code, ValueType } from '../wasm/code';
import type { FunctionWriter } from '../wasm/function-writer';
import type { Subroutine } from '../wasm/module-writer';
import { blend, f64x2, i32, i32x4, i64x2, v128 } from '../wasm/ops';
import { mapFloats, viaDoubles } from './float-lanes';
import { halvesAsSingles, singlesAsHalves } from './half';

/** The `.approx` functions, as Taylor series in f64, so that every host gives the same bits. */

const { add, sub, mul, div, const: k } = f64x2;

/** The sum of `coefficients[n]` times x to the n. */
function polynomial(x: Code, coefficients: readonly number[]): Code {
  return coefficients.map(k).reduceRight((higher, coefficient) => add(mul(higher, x), coefficient));
}

/** `count` terms, each the one before times `ratio(n)`. */
function series(first: number, count: number, ratio: (n: number) => number): number[] {
  const terms = [first];
  for (let n = 1; n < count; n++) terms.push(terms[n - 1] * ratio(n));
  return terms;
}

/** Adding this leaves a small integer in the low bits of an f64. */
const INTEGER_SHIFTER = 6755399441055744;

function exp2(f: FunctionWriter, x: Code): Code {
  const bounded = f.vector(f64x2.pmin(f64x2.pmax(x, k(-200)), k(200)));
  const whole = f.vector(f64x2.nearest(bounded));
  const scale = i64x2.shl(add(whole, k(INTEGER_SHIFTER + 1023)), i32.const(52));
  const terms = series(1, 10, (n) => Math.LN2 / n);
  return mul(polynomial(f.vector(sub(bounded, whole)), terms), scale);
}

function log2(f: FunctionWriter, x: Code): Code {
  // x is m times a power of two, with m within a factor of √2 of 1.
  const exponent = f.vector(i64x2.shrS(i64x2.sub(x, k(Math.SQRT1_2)), i32.const(52)));
  const m = f.vector(i64x2.sub(x, i64x2.shl(exponent, i32.const(52))));
  const s = f.vector(div(sub(m, k(1)), add(m, k(1))));
  const terms = series(2 * Math.LOG2E, 7, (n) => (2 * n - 1) / (2 * n + 1));
  const whole = sub(i64x2.add(exponent, k(INTEGER_SHIFTER)), k(INTEGER_SHIFTER));
  const ordinary = add(whole, mul(s, polynomial(f.vector(mul(s, s)), terms)));
  const isOrdinary = v128.and(f64x2.gt(x, k(0)), f64x2.lt(x, k(Infinity)));
  // The root is NaN for a negative number, and infinite for infinity.
  return blend(isOrdinary, ordinary, blend(f64x2.eq(x, k(0)), k(-Infinity), f64x2.sqrt(x)));
}

/** The sine of π times `halfTurns`. */
function sinPi(f: FunctionWriter, halfTurns: Code): Code {
  const angle = f.vector(halfTurns);
  // Adding zero turns -0 to +0, so that `rest` keeps the sign of a zero angle.
  const whole = f.vector(add(f64x2.nearest(angle), k(0)));
  const rest = f.vector(sub(angle, whole));
  const odd = sub(whole, mul(f64x2.floor(mul(whole, k(0.5))), k(2)));
  const terms = series(Math.PI, 8, (n) => (-Math.PI * Math.PI) / (2 * n * (2 * n + 1)));
  const sine = mul(rest, polynomial(f.vector(mul(rest, rest)), terms));
  return mul(sine, sub(k(1), mul(odd, k(2))));
}

function tanh(f: FunctionWriter, x: Code): Code {
  const power = f.vector(exp2(f, f.vector(mul(x, k(2 * Math.LOG2E)))));
  return blend(f64x2.lt(f64x2.abs(x), k(1 / 8192)), x, div(sub(power, k(1)), add(power, k(1))));
}

function onHalves(w: InstructionWriter, type: ScalarType, subroutine: Subroutine): void {
  const flushes = w.modifiers.has('ftz');
  mapGroups(w, [type, type], ([word]) => {
    const [low, high] = halvesAsSingles(w, word, type, flushes).map((single) =>
      singlesAsHalves(w, w.call(subroutine, single), type, flushes),
    );
    return [high === undefined ? low : v128.or(low, i32x4.shl(high, i32.const(16)))];
  });
}

function approximate(types: RegExp, compute: (f: FunctionWriter, x: Code) => Code): Definition {
  const subroutine: Subroutine = {
    signature: { parameters: [ValueType.v128], results: [ValueType.v128] },
    write: (f) => f.emit(viaDoubles(f, f.parameters, 'rn', (x) => compute(f, x))),
  };
  return (w) => {
    w.modifiers.has('approx');
    const type = w.modifiers.type(types);
    if (type === F32) mapFloats(w, type, 1, (_, x) => w.call(subroutine, x));
    else onHalves(w, type, subroutine);
  };
}

const SINGLE = /^f32$/;
const SINGLE_OR_HALF = /^(f32|b?f16(x2)?)$/;

export const TRANSCENDENTAL: Record<string, Definition> = {
  ex2: approximate(SINGLE_OR_HALF, exp2),
  tanh: approximate(SINGLE_OR_HALF, tanh),
  lg2: approximate(SINGLE, log2),
  sin: approximate(SINGLE, (f, x) => sinPi(f, div(x, k(Math.PI)))),
  cos: approximate(SINGLE, (f, x) => sinPi(f, add(div(x, k(Math.PI)), k(0.5)))),
};
