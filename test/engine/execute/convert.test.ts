import { expect, test } from 'vitest';
import { BF16, double, F16, F32, F64, MODES, single, UNIT } from './exact-float';
import { bitsIn, check, each, evaluate, integerEdges, randomBits } from './harness';

const INTEGERS = ['u8', 's8', 'u16', 's16', 'u32', 's32', 'u64', 's64'];
const FLOATS = [F16, BF16, F32, F64];

function clamp(value, type) {
  const span = 1n << BigInt(bitsIn(type));
  const [least, most] = type[0] === 's' ? [-span / 2n, span / 2n - 1n] : [0n, span - 1n];
  return value < least ? least : value > most ? most : value;
}

/** Values around halves, and around the ends of each integer and float type. */
function samples(float) {
  const sizes = [
    0.5,
    1.5,
    2.5,
    127.5,
    255.5,
    32767.5,
    65519,
    65520,
    2 ** 31,
    2 ** 32,
    2 ** 63,
    2 ** 64,
  ];
  const tiny = [
    2 ** -25,
    3 * 2 ** -25,
    2 ** -14,
    1 + 2 ** -11,
    1 + 3 * 2 ** -8,
    2 ** -150,
    1 + 2 ** -24,
    2 ** 128,
  ];
  const near = [...sizes, ...tiny].map((size) =>
    float.fromRatio(F64.units(double(size)), 1n, 'rz'),
  );
  const around = near.flatMap((bits) => [bits, bits + 1n, bits > 0n ? bits - 1n : 0n]);
  return [...float.edges(), ...around, ...around.map((bits) => bits | float.sign)].map((bits) => [
    bits,
  ]);
}

test.each(INTEGERS)('%s to every integer type', (from) => {
  for (const to of INTEGERS) {
    check(`cvt.${to}.${from}`, [to, from], (a) => a);
    check(`cvt.sat.${to}.${from}`, [to, from], (a) => clamp(a, to));
  }
});

test.each(INTEGERS)('%s to every float type, in every direction', (from) => {
  const next = randomBits(3);
  const rows = [
    ...integerEdges(from),
    2n ** 24n + 1n,
    2n ** 53n + 1n,
    2n ** 60n + 2n ** 36n + 1n,
    ...each(12, next),
  ].map((a) => [a]);
  for (const float of FLOATS) {
    for (const mode of MODES) {
      check(
        `cvt.${mode}.${float.name}.${from}`,
        [float.name, from],
        (a) => float.fromRatio(a * UNIT, 1n, mode),
        rows,
      );
    }
  }
});

test('cvt.rz.f32.s32 truncates where the nearest f32 is above', () => {
  const rows = [[2n ** 31n - 1n], [-16777219n]];
  expect(evaluate('cvt.rz.f32.s32 d, a;', ['f32', 's32'], rows)).toEqual(
    [2147483520, -16777218].map(single),
  );
});

test.each(FLOATS)('$name to every integer type saturates', (float) => {
  const rows = samples(float);
  for (const to of INTEGERS) {
    const ofNaN = float === F64 || bitsIn(to) === 64 ? 1n << BigInt(bitsIn(to) - 1) : 0n;
    const endless = (a) => (float.isNegative(a) ? -UNIT : UNIT);
    for (const mode of MODES) {
      const converted = (a) =>
        float.isNaN(a) ? ofNaN : clamp(float.isFinite(a) ? float.whole(a, mode) : endless(a), to);
      check(`cvt.${mode}i.${to}.${float.name}`, [to, float.name], converted, rows);
    }
  }
});

function convert(from, to, bits, units, mode) {
  if (!from.isFinite(bits)) return to.special(from.number(bits));
  return to.fromRatio(units, 1n, mode) | (from.isNegative(bits) ? to.sign : 0n);
}

test.each(FLOATS)('$name to every float type', (from) => {
  const rows = samples(from).filter(([bits]) => !from.isNaN(bits));
  for (const to of FLOATS) {
    for (const mode of to.fraction < from.fraction || from === BF16 || to === from ? MODES : ['']) {
      const rounding = to === from ? `.${mode}i` : mode && `.${mode}`;
      const units = (a) => (to === from ? from.whole(a, mode) * UNIT : from.units(a));
      check(
        `cvt${rounding}.${to.name}.${from.name}`,
        [to.name, from.name],
        (a) => convert(from, to, a, units(a), mode),
        rows,
      );
    }
  }
});

test('.ftz and .sat', () => {
  const rows = samples(F32);
  check('cvt.sat.f32.f32', ['f32', 'f32'], F32.saturate, rows);
  check('cvt.sat.f64.f64', ['f64', 'f64'], F64.saturate, samples(F64));
  check('cvt.ftz.f32.f32', ['f32', 'f32'], (a) => (F32.isNaN(a) ? F32.nan : F32.flush(a)), rows);
  check('cvt.rn.sat.f32.s64', ['f32', 's64'], (a) => (a > 0n ? F32.one : 0n));
});

test.each([
  ['cvt.rpi.ftz.s32.f32 d, a;', 's32 f32', [1n], 0n],
  ['cvt.rpi.ftz.s64.f32 d, a;', 's64 f32', [1n], 0n],
  ['cvt.ftz.f64.f32 d, a;', 'f64 f32', [0x80000001n], double(-0)],
  ['cvt.rn.ftz.f32.f64 d, a;', 'f32 f64', [double(1e-40)], 0n],
  ['cvt.f64.f32 d, a;', 'f64 f32', [0xff800001n], 0xfff8000020000000n],
  ['cvt.rn.f32.f64 d, a;', 'f32 f64', [F64.nan], F32.nan],
  ['cvt.rn.f16.f32 d, a;', 'f16 f32', [0xffc00000n], F16.nan],
  ['cvt.f32.f16 d, a;', 'f32 f16', [0x7c01n], F32.nan],
  ['cvt.rn.f16x2.f32 d, a, b;', 'b32 f32 f32', [single(1), single(-2)], 0x3c00c000n],
  [
    'cvt.rn.relu.satfinite.f16x2.f32 d, a, b;',
    'b32 f32 f32',
    [single(1e9), single(-2)],
    0x7bff0000n,
  ],
  ['cvt.pack.sat.s16.s32 d, a, b;', 'b32 s32 s32', [70000n, -70000n], 0x7fff8000n],
  ['cvt.pack.sat.u8.s32.b32 d, a, b, c;', 'b32 s32 s32 b32', [300n, -1n, 0x1234n], 0x1234ff00n],
])('%s', (body, types, row, result) => {
  expect(evaluate(body, types.split(' '), [row])).toEqual([result]);
});
