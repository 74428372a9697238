import { describe, test } from 'vitest';
import { bitsIn, check, combinations, each, integerEdges, randomBits } from './harness';

const COUNTS = [0, 1, 5, 15, 16, 31, 32, 33, 63, 64, 65, 255, 256, 260, 2 ** 32 - 1].map(BigInt);
const bit = (value, at) => (value >> BigInt(at)) & 1n;
/** Builds a value a bit at a time, as the PTX manual defines these instructions. */
const fromBits = (count, bitAt) =>
  each(count, (at) => BigInt(bitAt(at)) << BigInt(at)).reduce((a, b) => a | b);

test.each(['pred', 'b16', 'b32', 'b64'])('logic on %s', (type) => {
  check(`and.${type}`, [type, type, type], (a, b) => a & b);
  check(`or.${type}`, [type, type, type], (a, b) => a | b);
  check(`xor.${type}`, [type, type, type], (a, b) => a ^ b);
  check(`not.${type}`, [type, type], (a) => ~a);
  check(`mov.${type}`, [type, type], (a) => a);
  check(`mov.${type} d, 1;`, [type, type], () => 1n);
  if (type !== 'pred') check(`cnot.${type}`, [type, type], (a) => a === 0n);
});

test.each([
  'shl.b16',
  'shl.b32',
  'shl.b64',
  'shr.b32',
  'shr.u16',
  'shr.s16',
  'shr.s32',
  'shr.u64',
  'shr.s64',
])('%s, by the width and more too', (opcode) => {
  const type = opcode.slice(4);
  const shifted = (a, count) => a << ((opcode[2] === 'l' ? 1n : -1n) * (count > 99n ? 99n : count));
  check(opcode, [type, type, 'u32'], shifted, combinations(integerEdges(type), COUNTS));
  for (const count of [0n, 5n, 31n, 32n, 63n, 64n]) {
    check(`${opcode} d, a, ${count};`, [type, type], (a) => shifted(a, count));
  }
});

describe.each([32, 64])('bit fields of %i bits', (width) => {
  const type = `b${width}`;
  const positions = (value) => each(width, (at) => at).filter((at) => bit(value, at));

  test('popc, clz, brev and bfind', () => {
    check(`popc.${type}`, ['u32', type], (a) => BigInt(positions(a).length));
    check(`clz.${type}`, ['u32', type], (a) => BigInt(width - 1 - (positions(a).at(-1) ?? -1)));
    check(`brev.${type}`, [type, type], (a) => fromBits(width, (at) => bit(a, width - 1 - at)));
    for (const typed of [`u${width}`, `s${width}`]) {
      const top = (a) => positions(a < 0n ? ~a : a).at(-1) ?? -1;
      check(`bfind.${typed}`, ['u32', typed], (a) => BigInt(top(a)));
      check(`bfind.shiftamt.${typed}`, ['u32', typed], (a) =>
        BigInt(top(a) < 0 ? -1 : width - 1 - top(a)),
      );
    }
  });

  test.each(['u', 's'])('bfe.%s, at positions past the top too', (sign) => {
    const typed = `${sign}${width}`;
    const extracted = (a, start, count) => {
      const [position, length] = [Number(start & 255n), Number(count & 255n)];
      const fill =
        sign === 'u' || length === 0 ? 0n : bit(a, Math.min(position + length, width) - 1);
      return fromBits(width, (at) =>
        at < length && position + at < width ? bit(a, position + at) : fill,
      );
    };
    check(
      `bfe.${typed}`,
      [typed, typed, 'u32', 'u32'],
      extracted,
      combinations(integerEdges(typed).slice(-8), COUNTS, COUNTS),
    );
  });

  test('bfi', () => {
    const inserted = (a, b, start, count) => {
      const [position, length] = [Number(start & 255n), Number(count & 255n)];
      return fromBits(width, (at) =>
        at >= position && at < position + length ? bit(a, at - position) : bit(b, at),
      );
    };
    const values = integerEdges(type).slice(-2);
    check(
      `bfi.${type}`,
      [type, type, type, 'u32', 'u32'],
      inserted,
      combinations(values, values, COUNTS, COUNTS),
    );
  });
});

test.each(['clamp', 'wrap'])('shf, bmsk and szext with .%s', (mode) => {
  const limit = (count) => (mode === 'wrap' ? count % 32n : count > 32n ? 32n : count);
  const words = integerEdges('b32').slice(-4);
  const rows = combinations(words, words, COUNTS);
  const types = ['b32', 'b32', 'b32', 'u32'];
  check(`shf.l.${mode}.b32`, types, (a, b, c) => (b << limit(c)) | (a >> (32n - limit(c))), rows);
  check(`shf.r.${mode}.b32`, types, (a, b, c) => (b << (32n - limit(c))) | (a >> limit(c)), rows);
  const mask = (a, b) => fromBits(32, (at) => at >= limit(a) && at < limit(a) + limit(b));
  check(`bmsk.${mode}.b32`, types.slice(1), mask, combinations(COUNTS, COUNTS));
  for (const [type, extend] of [
    ['s32', BigInt.asIntN],
    ['u32', BigInt.asUintN],
  ] as const) {
    check(
      `szext.${mode}.${type}`,
      [type, type, 'u32'],
      (a, b) => extend(Number(limit(b)), a),
      combinations(words, COUNTS),
    );
  }
});

test.each([0x00, 0x80, 0x96, 0xe8, 0x1a, 0xca, 0xff])('lop3 with table %i', (table) => {
  const lookUp = (a, b, c) =>
    fromBits(32, (at) => bit(BigInt(table), 4n * bit(a, at) + 2n * bit(b, at) + bit(c, at)));
  check(`lop3.b32 d, a, b, c, ${table};`, Array(4).fill('b32'), lookUp, [
    [0xf0f0ff00n, 0xcccc0ff0n, 0xaaaa3c3cn],
  ]);
});

test('prmt', () => {
  const next = randomBits(1);
  const rows = each(200, () => [next(), next(), next()]);
  const types = Array(4).fill('b32');
  const gather = (a, b, source) =>
    fromBits(32, (at) => bit((b << 32n) | a, source(at >> 3, at % 8)));
  const selected = (c) => (byte, at) => {
    const selector = Number((c >> BigInt(4 * byte)) & 15n);
    return 8 * (selector % 8) + (selector < 8 ? at : 7);
  };
  check('prmt.b32', types, (a, b, c) => gather(a, b, selected(c)), rows);
  const modes = {
    f4e: (byte, n) => byte + n,
    b4e: (byte, n) => (n - byte + 8) % 8,
    rc8: (_, n) => n,
    ecl: Math.max,
    ecr: Math.min,
    rc16: (byte, n) => 2 * (n % 2) + (byte % 2),
  };
  for (const [mode, source] of Object.entries(modes)) {
    check(
      `prmt.b32.${mode}`,
      types,
      (a, b, c) => gather(a, b, (byte, at) => 8 * source(byte, Number(c & 3n)) + at),
      rows,
    );
  }
});

test('fns', () => {
  const nth = (mask, base, offset) => {
    const set = each(32, BigInt).filter((at) => bit(mask, at));
    if (offset === 0n) return set.includes(base) ? base : -1n;
    const onward =
      offset > 0n ? set.filter((at) => at >= base) : set.filter((at) => at <= base).reverse();
    return onward[Math.abs(Number(offset)) - 1] ?? -1n;
  };
  check(
    'fns.b32',
    ['b32', 'b32', 'u32', 's32'],
    nth,
    combinations(integerEdges('b32'), [0n, 2n, 31n], [0n, 1n, -1n, 3n, -3n, 32n]),
  );
});

test.each(['b16', 'u32', 's64', 'f32', 'f64'])('selp.%s, on a negated predicate too', (type) => {
  check(`selp.${type}`, [type, type, type, 'pred'], (a, b, c) => (c ? a : b));
  check(`selp.${type} d, a, b, !c;`, [type, type, type, 'pred'], (a, b, c) => (c ? b : a));
  check(`slct.${type}.s32`, [type, type, type, 's32'], (a, b, c) => (c >= 0n ? a : b));
});

test('setp with two results and a third operand', () => {
  const types = ['pred', 's32', 's32', 'pred'];
  check('setp.lt.and.s32 d|p, a, b, !c;', types, (a, b, c) => a < b && !c);
  check('setp.lt.xor.s32 p|d, a, b, c;', types, (a, b, c) => a >= b !== Boolean(c));
  check('setp.lt.or.s32 _|d, a, b, c;', types, (a, b, c) => a >= b || Boolean(c));
  check('setp.lt.and.s32 c|d, a, b, c;', types, (a, b, c) => a >= b && Boolean(c));
});

test('a guard that fails leaves the destination', () => {
  check('mov.b64 d, a; @!c add.s64 d, b, 1;', ['b64', 'b64', 'b64', 'pred'], (a, b, c) =>
    c ? a : b + 1n,
  );
});

test.each([
  ['b64', 'b32'],
  ['b32', 'b16'],
  ['b16', 'b8'],
])('mov packs and unpacks a %s', (whole, half) => {
  const shift = BigInt(bitsIn(half));
  check(`mov.${whole} d, {a, b};`, [whole, half, half], (a, b) => a | (b << shift));
  check(`mov.${whole} {_, d}, a;`, [half, whole], (a) => a >> shift);
  check(`mov.${whole} {d, _}, a;`, [half, whole], (a) => a);
});

test('mov packs four parts, and swaps in place', () => {
  check(
    'mov.b64 d, {a, 7, b, a};',
    ['b64', 'b16', 'b16'],
    (a, b) => a | (7n << 16n) | (b << 32n) | (a << 48n),
  );
  check('mov.b64 {_, _, _, d}, a;', ['b16', 'b64'], (a) => a >> 48n);
  check('mov.b64 {t, u}, a; mov.b64 d, {u, t};', ['b64', 'b64'], (a) => (a >> 32n) | (a << 32n));
});

test('registers wider or narrower than the instruction', () => {
  check('add.s16', ['b32', 'b32', 'b64'], (a, b) => BigInt.asIntN(16, a + b));
  check('cvt.s16.s8', ['b64', 'b32'], (a) => BigInt.asIntN(8, a));
  check('add.s64', ['b64', 'b64', 's32'], (a, b) => a + b);
});
