import { F32, F64, PRED, type ScalarType } from '../../ptx/types';
import type { Shape } from '../codegen/form';
import { byPairs, type Group, groups, type Words } from '../codegen/groups';
import { type Definition, type InstructionWriter, splitPair } from '../codegen/instruction-writer';
import type { Code } from '../wasm/code';
import { f32x4, f64x2, type FloatOps, i32, i32x4, v128 } from '../wasm/ops';
import { flushed } from './float-lanes';
import { halvesAsSingles } from './half';
import { HALVES } from './type-sets';

const COMPARED = /^([bus](16|32|64)|f32|f64|b?f16(x2)?)$/;
const RELATIONS = ['eq', 'ne', 'lt', 'le', 'gt', 'ge'] as const;
type Relation = (typeof RELATIONS)[number];
const UNSIGNED_RELATIONS = { lo: 'lt', ls: 'le', hi: 'gt', hs: 'ge' } as const;

type Test = (ops: FloatOps, a: Code, b: Code) => Code;
const ORDERED: Record<string, Test> = {
  eq: (ops, a, b) => ops.eq(a, b),
  ne: (ops, a, b) => v128.or(ops.lt(a, b), ops.gt(a, b)),
  lt: (ops, a, b) => ops.lt(a, b),
  le: (ops, a, b) => ops.le(a, b),
  gt: (ops, a, b) => ops.gt(a, b),
  ge: (ops, a, b) => ops.ge(a, b),
  num: (ops, a, b) => v128.and(ops.eq(a, a), ops.eq(b, b)),
};
/** A test that holds for a NaN is the opposite of one that does not. */
const OPPOSITES: Record<string, string> = {
  ...{ equ: 'ne', neu: 'eq', ltu: 'ge', leu: 'gt', gtu: 'le', geu: 'lt', nan: 'num' },
};

function compareIntegers(relation: Relation, signed: boolean, a: Words, b: Words): Code {
  if (relation === 'eq' || relation === 'ne') {
    const low = i32x4[relation](a[0], b[0]);
    const both = relation === 'eq' ? v128.and : v128.or;
    return a.length === 1 ? low : both(low, i32x4[relation](a[1], b[1]));
  }
  const sign = signed ? 'S' : 'U';
  if (a.length === 1) return i32x4[`${relation}${sign}`](a[0], b[0]);
  const strict = relation.startsWith('l') ? 'lt' : 'gt';
  const byLow = v128.and(i32x4.eq(a[1], b[1]), i32x4[`${relation}U`](a[0], b[0]));
  return v128.or(i32x4[`${strict}${sign}`](a[1], b[1]), byLow);
}

/** Gives one result, or two for packed halves. */
function comparison(w: InstructionWriter, type: ScalarType): (a: Words, b: Words) => Code[] {
  if (type.kind !== 'float') {
    const unsigned = w.modifiers.oneOf(['lo', 'ls', 'hi', 'hs']);
    const relation = unsigned ? UNSIGNED_RELATIONS[unsigned] : w.modifiers.required(RELATIONS);
    return (a, b) => [compareIntegers(relation, type.kind === 'signed' && !unsigned, a, b)];
  }
  const name = w.modifiers.required([...Object.keys(ORDERED), ...Object.keys(OPPOSITES)]);
  const test: Test = ORDERED[name] ?? ((...args) => v128.not(ORDERED[OPPOSITES[name]](...args)));
  if (type === F64) return (a, b) => [byPairs(w, [a, b], (x, y) => test(f64x2, x, y))[0]];
  const flushes = w.flushesSingles();
  const singles = ([value]: Words) =>
    type === F32 ? [flushes ? flushed(w, value) : value] : halvesAsSingles(w, value, type, flushes);
  return (a, b) => {
    const [left, right] = [singles(a), singles(b)];
    return left.map((value, index) => test(f32x4, value, right[index]));
  };
}

/** Reads `a, b{, c}` and gives the comparison's results, with a way to combine each with `c`. */
function comparing(
  w: InstructionWriter,
  type: ScalarType,
  write: (group: Group, to: Shape, results: Code[], combine: (result: Code) => Code) => void,
): void {
  const compare = comparison(w, type);
  const operation = w.modifiers.oneOf(['and', 'or', 'xor']);
  const [destination, a, b, c] = w.operands(operation ? 4 : 3);
  groups(w, (group) => {
    const results = compare(group.read(a, type), group.read(b, type)).map((r) => w.vector(r));
    const [other] = operation ? group.read(c, PRED) : [];
    write(group, destination, results, (r) => (operation ? v128[operation](r, other) : r));
  });
}

const setp: Definition = (w) =>
  comparing(w, w.modifiers.type(COMPARED), (group, destination, results, combine) => {
    const [p, q] = splitPair(destination);
    group.write(p, PRED, [combine(results[0])]);
    group.write(q, PRED, [combine(results[1] ?? v128.not(results[0]))]);
  });

const set: Definition = (w) => {
  const result = w.modifiers.type(/^([us](16|32)|f32|b?f16(x2)?)$/);
  const half = result.name.startsWith('b') ? 0x3f80 : 0x3c00;
  const truth = result === F32 ? 0x3f800000 : HALVES.test(result.name) ? half : -1;
  comparing(w, w.modifiers.type(COMPARED), (group, destination, results, combine) => {
    const each = i32x4.const(results.length === 2 ? truth & 0xffff : truth);
    const [low, high] = results.map((holds) => v128.and(combine(holds), each));
    const packed = high === undefined ? low : v128.or(low, i32x4.shl(high, i32.const(16)));
    group.write(destination, result, [packed]);
  });
};

const testp: Definition = (w) => {
  const type = w.modifiers.type(/^f(32|64)$/);
  const ops = type === F32 ? f32x4 : f64x2;
  const infinity = ops.const(Infinity);
  const leastNormal = ops.const(type === F32 ? 1.1754943508222875e-38 : 2.2250738585072014e-308);
  const subnormal = (size: Code) => v128.and(ops.gt(size, ops.const(0)), ops.lt(size, leastNormal));
  const tests = {
    finite: (size: Code) => ops.lt(size, infinity),
    infinite: (size: Code) => ops.eq(size, infinity),
    number: (size: Code) => ops.eq(size, size),
    notanumber: (size: Code) => ops.ne(size, size),
    // PTX counts zero as normal.
    normal: (size: Code) => v128.andNot(ops.lt(size, infinity), subnormal(size)),
    subnormal,
  };
  const test = tests[w.modifiers.required(Object.keys(tests) as (keyof typeof tests)[])];
  const classify = (value: Code) => test(w.vector(ops.abs(value)));
  const [destination, source] = w.operands(2);
  groups(w, (group) => {
    const value = group.read(source, type);
    group.write(
      destination,
      PRED,
      type === F32 ? [classify(value[0])] : byPairs(w, [value], classify),
    );
  });
};

export const COMPARISONS: Record<string, Definition> = { setp, set, testp };
