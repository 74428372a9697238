import { describe, expect, test } from 'vitest';
import { bytesOf, contentsOf } from './support';

function npy(descr, shape, data, { version = 1, fortran = 'False' } = {}) {
  const header = `{'descr': ${descr}, 'fortran_order': ${fortran}, 'shape': (${shape}), }\n`;
  const length = version === 1 ? Uint16Array.of(header.length) : Uint32Array.of(header.length);
  const start = Buffer.from([0x93, ...bytesOf('NUMPY'), version, 0]);
  return Buffer.concat([start, bytesOf(length), bytesOf(header), bytesOf(data)]);
}
const read = (type, bytes, options = {}) =>
  contentsOf({ type, file: 'x.npy', ...options }, { 'x.npy': bytes });
const FLOATS = Float32Array.of(1.5, -2);

describe('.npy', () => {
  test.each([1, 2, 3])('reads version %i', (version) => {
    expect(read('f32', npy("'<f4'", '2,', FLOATS, { version }))).toEqual([1.5, -2]);
  });

  test('reads big-endian data, booleans and a scalar', () => {
    expect(read('s16', npy("'>i2'", '2,', Uint8Array.of(1, 2, 0xff, 0xfe)))).toEqual([258, -2]);
    expect(read('u8', npy("'|b1'", '2,', Uint8Array.of(1, 0)))).toEqual([1, 0]);
    expect(read('u64', npy("'<u8'", '', BigUint64Array.of(2n ** 64n - 1n)))).toEqual([
      2n ** 64n - 1n,
    ]);
  });

  test('puts Fortran order into C order', () => {
    const stored = Int16Array.of(0, 6, 2, 8, 4, 10, 1, 7, 3, 9, 5, 11);
    expect(read('s16', npy("'<i2'", '2, 3, 2', stored, { fortran: 'True' }))).toEqual([
      ...Array(12).keys(),
    ]);
  });

  test('converts only when asked, and never wraps', () => {
    const wide = npy("'<i8'", '2,', BigInt64Array.of(7n, -1n));
    expect(() => read('s32', wide)).toThrow('x.npy: It holds s64, not s32');
    expect(read('s32', wide, { convert: true })).toEqual([7, -1]);
    expect(() => read('u32', wide, { convert: true })).toThrow('x.npy, element 1: -1 is outside');
  });

  test.each([
    [bytesOf('1,2,3,4,5,6,7,8'), 'not a NumPy array file'],
    [npy("'<f4'", '2,', FLOATS, { version: 4 }), 'version is 4'],
    [npy("'<f4'", '3,', FLOATS), 'needs 12 bytes of data, but it has 8'],
    [npy("'<f4'", '2,', FLOATS).subarray(0, 30), 'header is damaged'],
    [npy("'<c8'", '1,', FLOATS), 'dtype is "<c8"'],
    [npy("'|O'", '1,', FLOATS), 'dtype is "|O"'],
    [npy("[('a', '<f4')]", '2,', FLOATS), 'dtype is a record'],
  ])('refuses file %#', (bytes, message) => {
    expect(() => read('f32', bytes)).toThrow(message);
  });

  test('is not taken for raw data', () => {
    expect(() => read('u8', npy("'<f4'", '2,', FLOATS), { format: 'bin' })).toThrow(
      'is a NumPy file',
    );
  });
});
