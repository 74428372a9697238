import { type Code, signed, signed64, unsigned, type ValueType } from './code';

/** The WebAssembly instructions we emit, as functions from operands to code. */

type Op = (...operands: Code[]) => Code;

const simd = (opcode: number): Code => [0xfd, unsigned(opcode)];

function table<Name extends string>(
  encode: (opcode: number) => Code,
  opcodes: Record<Name, number>,
): Record<Name, Op> {
  const entries = Object.entries<number>(opcodes).map(([name, opcode]) => {
    const bytes = encode(opcode);
    return [name, (...operands: Code[]) => [operands, bytes]];
  });
  return Object.fromEntries(entries) as Record<Name, Op>;
}

/** Operations with consecutive opcodes. */
function run<const Name extends string>(first: number, ...names: Name[]): Record<Name, number> {
  return Object.fromEntries(names.map((name, at) => [name, first + at])) as Record<Name, number>;
}

const plain = (opcode: number) => opcode;
const load =
  (opcode: Code) =>
  (address: Code, offset = 0): Code => [address, opcode, 0, unsigned(offset)];
const store =
  (opcode: Code) =>
  (address: Code, offset: number, value: Code): Code => [
    address,
    value,
    opcode,
    0,
    unsigned(offset),
  ];

const scratch = new DataView(new ArrayBuffer(8));
const scratchBytes = new Uint8Array(scratch.buffer);
function bytesOfDouble(value: number): Code {
  scratch.setFloat64(0, value, true);
  return [...scratchBytes];
}
const bytesOfWord = (word: number): Code => [
  word & 255,
  (word >> 8) & 255,
  (word >> 16) & 255,
  word >>> 24,
];

const ORDERINGS = ['eq', 'ne', 'ltS', 'ltU', 'gtS', 'gtU', 'leS', 'leU', 'geS', 'geU'] as const;
const FLOAT_ORDERINGS = ['eq', 'ne', 'lt', 'gt', 'le', 'ge'] as const;
const integerOps = (eqz: number, clz: number) => ({
  ...run(eqz, 'eqz', ...ORDERINGS),
  ...run(clz, 'clz', 'ctz', 'popcnt', 'add', 'sub', 'mul', 'divS', 'divU', 'remS', 'remU'),
  ...run(clz + 10, 'and', 'or', 'xor', 'shl', 'shrS', 'shrU'),
});

export const i32 = {
  ...table(plain, { ...integerOps(0x45, 0x67), wrap: 0xa7, bitsOf: 0xbc }),
  const: (value: number): Code => [0x41, signed(value | 0)],
  load: load(0x28),
  load8S: load(0x2c),
  load8U: load(0x2d),
  load16S: load(0x2e),
  load16U: load(0x2f),
  store: store(0x36),
  store8: store(0x3a),
  store16: store(0x3b),
};

export const i64 = {
  ...table(plain, { ...integerOps(0x50, 0x79), extendS: 0xac, extendU: 0xad, bitsOf: 0xbd }),
  ...table((opcode) => [0xfc, opcode], { truncateS: 6, truncateU: 7 }),
  const: (value: number | bigint): Code => [0x42, signed64(BigInt.asIntN(64, BigInt(value)))],
  load: load(0x29),
  load16U: load(0x33),
  load32S: load(0x34),
  load32U: load(0x35),
  store: store(0x37),
  store16: store(0x3d),
  store32: store(0x3e),
};

export const f32 = table(plain, { add: 0x92, fromS64: 0xb4, fromU64: 0xb5, fromBits: 0xbe });

export const f64 = {
  ...table(plain, {
    ...run(0x61, ...FLOAT_ORDERINGS),
    ...run(0x99, 'abs', 'neg', 'ceil', 'floor', 'trunc', 'nearest', 'sqrt'),
    ...run(0xa0, 'add', 'sub', 'mul', 'div', 'min', 'max'),
    ...run(0xb9, 'fromS64', 'fromU64', 'promote'),
    fromBits: 0xbf,
  }),
  const: (value: number): Code => [0x44, bytesOfDouble(value)],
};

export const v128 = {
  ...table(simd, run(77, 'not', 'and', 'andNot', 'or', 'xor', 'bitselect', 'anyTrue')),
  load: load(simd(0)),
  loadSplat: load(simd(9)),
  store: store(simd(11)),
  /** Picks 32-bit lanes: 0 to 3 from `a`, 4 to 7 from `b`. */
  shuffle: (a: Code, b: Code, lanes: readonly number[]): Code => [
    [a, b, simd(13)],
    lanes.map((lane) => bytesOfWord(0x03020100 + lane * 0x04040404)),
  ],
};

const vectorConstant = (...bytes: Code[]): Code => [simd(12), bytes];

export const i32x4 = {
  ...table(simd, {
    ...run(55, ...ORDERINGS),
    ...run(171, 'shl', 'shrS', 'shrU', 'add'),
    ...run(181, 'mul', 'minS', 'minU', 'maxS', 'maxU'),
    ...{ splat: 17, abs: 160, neg: 161, bitmask: 164, sub: 177, truncateS: 248, truncateU: 249 },
  }),
  const(word: number): Code {
    const bytes = bytesOfWord(word);
    return vectorConstant(bytes, bytes, bytes, bytes);
  },
};

export const i64x2 = {
  ...table(simd, {
    ...run(203, 'shl', 'shrS', 'shrU', 'add'),
    ...run(220, 'mulLowS', 'mulHighS', 'mulLowU', 'mulHighU'),
    ...{ abs: 192, neg: 193, sub: 209, mul: 213 },
  }),
  const(value: bigint): Code {
    const bytes = [value, value >> 32n].map((word) => bytesOfWord(Number(word & 0xffffffffn)));
    return vectorConstant(bytes, bytes);
  },
};

const floatOps = (eq: number, abs: number) => ({
  ...run(eq, ...FLOAT_ORDERINGS),
  ...run(abs, 'abs', 'neg'),
  ...run(abs + 3, 'sqrt', 'add', 'sub', 'mul', 'div', 'min', 'max', 'pmin', 'pmax'),
});

export const f32x4 = {
  ...table(simd, {
    ...floatOps(65, 224),
    ...run(103, 'ceil', 'floor', 'trunc', 'nearest'),
    ...{ demote: 94, fromS32: 250, fromU32: 251 },
  }),
  const(value: number): Code {
    scratch.setFloat32(0, value);
    return i32x4.const(scratch.getInt32(0));
  },
};

export const f64x2 = {
  ...table(simd, {
    ...floatOps(71, 236),
    ...{ ceil: 116, floor: 117, trunc: 122, nearest: 148, promote: 95, fromS32: 254, fromU32: 255 },
  }),
  const: (value: number): Code => vectorConstant(bytesOfDouble(value), bytesOfDouble(value)),
};

/** What `f32x4` and `f64x2` have in common. */
export type FloatOps = Omit<typeof f32x4, 'demote'>;

const END = 0x0b;
const NO_RESULT = 0x40;

export const select = (condition: Code, whenTrue: Code, whenFalse: Code): Code => [
  [whenTrue, whenFalse, condition],
  0x1b,
];
/** For vectors, where each lane of `condition` is all ones or all zeros. */
export const blend = (condition: Code, whenTrue: Code, whenFalse: Code): Code =>
  v128.bitselect(whenTrue, whenFalse, condition);
export const when = (condition: Code, body: Code, otherwise?: Code): Code => [
  [condition, 0x04, NO_RESULT, body],
  otherwise === undefined ? [] : [0x05, otherwise],
  END,
];
/** Like `select`, but evaluates one side only. */
export const choose = (type: ValueType, condition: Code, whenTrue: Code, whenFalse: Code): Code => [
  [condition, 0x04, type, whenTrue],
  [0x05, whenFalse, END],
];
export const doWhile = (body: Code, condition: Code): Code => [
  [0x03, NO_RESULT, body],
  [condition, 0x0d, 0, END],
];
export const leave = (...result: Code[]): Code => [result, 0x0f];
export const call = (index: number, ...args: Code[]): Code => [args, 0x10, unsigned(index)];
export const callIndirect = (signature: number, slot: Code, ...args: Code[]): Code => [
  [args, slot],
  [0x11, unsigned(signature), 0],
];
