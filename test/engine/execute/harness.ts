import { expect } from 'vitest';
import { createDevice } from '../../../engine/execute/device';
import { FunctionalGpu } from '../../support/functional';

export const HEADER = '.version 8.8\n.target sm_90\n.address_size 64\n';
export const MACHINE = { smCount: 15, warpsPerSm: 48, clock: () => 0 };

export const bitsIn = (type: string) =>
  type === 'pred' ? 1 : type.endsWith('x2') ? 32 : Number(/\d+/.exec(type)[0]);
export const unsignedOf = (type: string, value: bigint) => BigInt.asUintN(bitsIn(type), value);
export const valueOf = (type: string, bits: bigint) =>
  type[0] === 's' ? BigInt.asIntN(bitsIn(type), bits) : unsignedOf(type, bits);

/** SplitMix64. */
export function randomBits(seed: number): () => bigint {
  let state = BigInt(seed);
  return () => {
    let z = (state = BigInt.asUintN(64, state + 0x9e3779b97f4a7c15n));
    z = BigInt.asUintN(64, (z ^ (z >> 30n)) * 0xbf58476d1ce4e5b9n);
    z = BigInt.asUintN(64, (z ^ (z >> 27n)) * 0x94d049bb133111ebn);
    return z ^ (z >> 31n);
  };
}

export function integerEdges(type: string): bigint[] {
  if (type === 'pred') return [0n, 1n];
  const top = 1n << BigInt(bitsIn(type) - 1);
  const next = randomBits(bitsIn(type));
  const values = [0n, 1n, 2n, 7n, -1n, -2n, top, top - 1n, top + 1n, 0x80n, 0x800000n, 0xffffffffn];
  return [...new Set([...values, 1n << 32n, next(), next()].map((v) => valueOf(type, v)))];
}

export function combinations(...lists: bigint[][]): bigint[][] {
  return lists.reduce((rows, list) => rows.flatMap((row) => list.map((v) => [...row, v])), [[]]);
}

const UNTOUCHED = 0x5a5a5a5a5a5a5a5bn;
const PARTIAL_MASKS = [0x5a5aa5a5, 1, 1 << 31, 0x0000fff0, ~0x00010000, 0x7c000003];
const NAMES = 'dabce';

function kernelFor(body: string, types: string[], presets: boolean): string {
  const load = (type: string, at: number) =>
    type === 'pred'
      ? `ld.global.u32 t, [row+${8 * at}]; setp.ne.u32 ${NAMES[at]}, t, 0;`
      : `ld.global.b${bitsIn(type)} ${NAMES[at]}, [row+${8 * at}];`;
  const declare = (type: string, at: number) =>
    `.reg .${type === 'pred' ? type : `b${bitsIn(type)}`} ${NAMES[at]};`;
  const store =
    types[0] === 'pred'
      ? 'selp.u32 t, 1, 0, d; st.global.u32 [row], t;'
      : `st.global.b${bitsIn(types[0])} [row], d;`;
  return `${HEADER}.entry k(.param .u64 rows) { .reg .b64 row, w; .reg .b32 t, u; .reg .pred p, q; ${types.map(declare).join(' ')}
    ld.param.u64 row, [rows]; mov.u32 t, %tid.x; mad.wide.u32 row, t, 40, row; ${types.map(load).slice(1).join(' ')} ${presets ? load(types[0], 0) : ''}
    ${body}
    ${store} ret; }`;
}
const BODY_LINE = 6;

/** Runs `body` on each row of operands, 32 rows to a warp, under the masks in turn. */
export function evaluate(body: string, types: string[], rows: bigint[][], masks = [-1]): bigint[] {
  const device = createDevice(kernelFor(body, types, masks[0] !== -1), 'instruction.ptx');
  const program = device.program('k');
  const address = device.allocate('rows', 32 * 40);
  const shape = { grid: [1, 1, 1], block: [32, 1, 1], args: [{ address }], dynamicSharedBytes: 0 };
  const executor = device.launch(program, shape as never, MACHINE);
  const warp = executor.createWarp(executor.createBlock(0, 0), 0, 0);
  const { buffer, byteOffset } = device.view(address, 32 * 40);
  const cells = new BigUint64Array(buffer, byteOffset, 32 * 5);
  const results = [];
  for (let first = 0; first < rows.length; first += 32) {
    const batch = rows.slice(first, first + 32);
    batch.forEach((row, lane) => cells.set([UNTOUCHED, ...row], 5 * lane));
    const mask = masks[(first / 32) % masks.length];
    for (const { pc, ptxLine } of program.instructions) {
      executor.execute(pc, warp, ptxLine === BODY_LINE ? mask : -1);
    }
    results.push(...batch.map((_, lane) => unsignedOf(types[0], cells[5 * lane])));
  }
  return results;
}

/**
 * Checks an opcode, or statements that compute `d` from `a`, `b`, `c` and `e`, against `expected`:
 * with every thread running, and then with some, when the others must keep what they had.
 */
export function check(
  code: string,
  types: string[],
  expected: (...operands: bigint[]) => bigint | boolean,
  rows = combinations(...types.slice(1).map(integerEdges)),
): void {
  const body = code.includes(';')
    ? code
    : `${code} ${[...NAMES.slice(0, types.length)].join(', ')};`;
  const wanted = rows.map((row) =>
    unsignedOf(types[0], BigInt(expected(...row.map((bits, at) => valueOf(types[at + 1], bits))))),
  );
  expect(rows.length).toBeGreaterThan(0);
  for (const masks of [[-1], PARTIAL_MASKS]) {
    evaluate(body, types, rows, masks).forEach((found, index) => {
      const runs = (masks[(index >> 5) % masks.length] >> index) & 1;
      const right = runs ? wanted[index] : unsignedOf(types[0], UNTOUCHED);
      if (found === right) return;
      const hex = (value: bigint) => value.toString(16);
      const which = runs ? `on ${rows[index].map(hex).join(', ')}` : 'in a lane that does not run';
      expect(hex(found), `${body} ${which}`).toBe(hex(right));
    });
  }
}

export const REGISTERS = '.reg .b32 r<10>; .reg .b64 rd<10>; .reg .pred p<10>; .reg .f32 f<10>;';

/** Each thread runs `body` with its index in `tid` and its own output word at `[slot]`. */
export function kernelOf(body: string, before = ''): string {
  return `${HEADER}${before}
.entry k(.param .u64 out) { ${REGISTERS} .reg .b32 tid; .reg .b64 base, slot;
  ld.param.u64 base, [out]; mov.u32 tid, %tid.x; mad.wide.u32 slot, tid, 4, base;
  ${body}
}`;
}

/** Gives each thread's `r0` after `body`. */
export function runBody(body: string, { before = '', threads = 32, sharedBytes = 0 } = {}) {
  const gpu = new FunctionalGpu(kernelOf(`${body}\n st.global.u32 [slot], r0; ret;`, before));
  const out = gpu.allocate('out', 's32', threads);
  gpu.launch({ kernel: 'k', grid: [1], block: [threads], args: [out], sharedBytes });
  return [...out.read()];
}

export const each = <Value>(count: number, value: (index: number) => Value) =>
  Array.from({ length: count }, (_, index) => value(index));
