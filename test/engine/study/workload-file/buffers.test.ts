import { describe, expect, test } from 'vitest';
import { contentsOf, jobOf, record } from './support';

describe('values', () => {
  test.each([
    ['u8', 0n, 255n],
    ['s8', -128n, 127n],
    ['u16', 0n, 65535n],
    ['s16', -32768n, 32767n],
    ['u32', 0n, 4294967295n],
    ['s32', -2147483648n, 2147483647n],
    ['u64', 0n, 18446744073709551615n],
    ['s64', -9223372036854775808n, 9223372036854775807n],
  ])('%s holds its range and no more', (type, min, max) => {
    const read = (...values) => contentsOf({ type, values: values.map(String) });
    expect(read(min, max).map(BigInt)).toEqual([min, max]);
    expect(() => read(min - 1n)).toThrow(`outside the range of ${type}`);
    expect(() => read(0, max + 1n)).toThrow('w.json, at buffers.x.values[1]: ');
  });

  test('floats round, and may be written as text', () => {
    const values = [0.1, 'NaN', '-Infinity', '-0', 3.4028235e38, true];
    expect(contentsOf({ type: 'f32', values })).toEqual([
      Math.fround(0.1),
      NaN,
      -Infinity,
      -0,
      2 ** 128 - 2 ** 104,
      1,
    ]);
  });

  test('a wide integer is exact in any notation', () => {
    const values = ['1.8446744073709551615e19', '9007199254740993.0', '0xFFFFFFFFFFFFFFFE'];
    expect(contentsOf({ type: 'u64', values })).toEqual([
      2n ** 64n - 1n,
      2n ** 53n + 1n,
      2n ** 64n - 2n,
    ]);
  });

  test.each([
    [{ type: 's32', values: [1.5] }, 'not a whole number'],
    [{ type: 's32', values: ['NaN'] }, 'not a whole number'],
    [{ type: 'u64', values: [2 ** 60] }, 'may have lost digits'],
    [{ type: 'f32', values: [1e39] }, 'too large for f32'],
    [{ type: 'f64', values: ['1e999'] }, 'not a number that any type holds'],
    [{ type: 'f32', values: [null] }, 'null is not a number'],
    [{ type: 'f32', values: [''] }, '"" is not a number'],
    [{ type: 'f32', values: [] }, 'is empty'],
    [{ type: 'f32', values: [1], count: 2 }, 'has 1 elements, but 2 are needed'],
    [{ type: 'f32', values: [1], file: 'x.bin' }, 'either "file" or "values"'],
    [{ type: 'f32', values: [1], column: 1 }, 'buffers.x.column: This applies only to a CSV'],
    [{ type: 'f32' }, 'Give "file", "values" or "count"'],
    [{ type: 'f32', file: 'x.bin' }, 'x.bin has 6 bytes, not a whole number of f32'],
    [{ type: 'f32', file: 'x.dat' }, 'format of x.dat is unknown'],
    [{ type: 'f32', file: 'toString' }, 'was not supplied'],
    [{ type: 'f32', count: 2 ** 40 }, 'over the limit of 512 MiB'],
  ])('refuses %j', (buffer, message) => {
    expect(() => contentsOf(buffer, { 'x.bin': 'abcdef', 'x.dat': 'abcd' })).toThrow(message);
  });
});

describe('buffers', () => {
  test('raw bytes are little-endian, wherever they lie in memory', () => {
    const bytes = Buffer.from([9, 1, 2, 0, 0]).subarray(1);
    expect(contentsOf({ type: 'u32', file: 'x.bin' }, { 'x.bin': bytes })).toEqual([0x201]);
  });

  test('they are made in order, and zeros are not copied', () => {
    const buffers = { z: { type: 'u8', count: 2 }, a: { type: 'u8', values: [1] } };
    expect(record(jobOf({ buffers })).calls).toEqual(['allocate z', 'upload a', 'launch k']);
  });

  test('the limit is on all together', () => {
    const half = { type: 'u8', count: 2 ** 28 + 1, generate: { kind: 'sequence' } };
    expect(() => jobOf({ buffers: { a: half, b: half } })).toThrow(
      'buffers.b: With this buffer, 513 MiB',
    );
  });
});

describe('generators', () => {
  const draw = (type, count, generate) => contentsOf({ type, count, generate });
  const mean = (values) => values.reduce((a, b) => a + b) / values.length;

  test('constants and sequences', () => {
    expect(draw('s8', 2, { kind: 'constant', value: -3 })).toEqual([-3, -3]);
    expect(draw('f32', 3, { kind: 'sequence', start: 1, step: -0.5 })).toEqual([1, 0.5, 0]);
    expect(draw('s64', 2, { kind: 'sequence', start: '9007199254740993', step: -2 })).toEqual([
      2n ** 53n + 1n,
      2n ** 53n - 1n,
    ]);
    expect(() => draw('u8', 257, { kind: 'sequence' })).toThrow(
      'generate: element 256: 256 is outside',
    );
  });

  test('a seed always gives the same values', () => {
    expect(draw('u32', 3, { kind: 'uniform', seed: 1 })).toEqual([
      2012149540, 1872316204, 1707632675,
    ]);
    expect(draw('f64', 2, { kind: 'normal', seed: 2 })).toEqual([
      0.18813024379837204, 0.7301505036849582,
    ]);
  });

  test('uniform integers reach both ends, and floats stay below the top', () => {
    const integers = draw('s8', 200, { kind: 'uniform', seed: 1, min: -1, max: 1 });
    expect(new Set(integers)).toEqual(new Set([-1, 0, 1]));
    const wide = draw('u64', 50, { kind: 'uniform', seed: 1, min: '18446744073709551614' });
    expect(new Set(wide)).toEqual(new Set([2n ** 64n - 2n, 2n ** 64n - 1n]));
    const floats = draw('f32', 200, { kind: 'uniform', seed: 1, min: 2 ** 23, max: 2 ** 23 + 2 });
    expect(new Set(floats)).toEqual(new Set([2 ** 23, 2 ** 23 + 1]));
    expect(() => draw('u8', 1, { kind: 'uniform', seed: 1, min: 2, max: 1 })).toThrow(
      'not a finite range',
    );
  });

  test('normal values have the mean, the spread and the tails', () => {
    const values = draw('f64', 50_000, { kind: 'normal', seed: 3, mean: 10, deviation: 2 });
    expect(mean(values)).toBeCloseTo(10, 1);
    expect(Math.sqrt(mean(values.map((value) => (value - 10) ** 2)))).toBeCloseTo(2, 1);
    expect(mean(values.map((value) => Number(Math.abs(value - 10) > 4)))).toBeCloseTo(0.0455, 2);
  });

  test('a permutation holds each index once', () => {
    const values = draw('s32', 100, { kind: 'permutation', seed: 1 });
    const indices = [...Array(100).keys()];
    expect(values).not.toEqual(indices);
    expect(values.sort((a, b) => a - b)).toEqual(indices);
  });
});
