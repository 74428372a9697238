import { describe, expect, test } from 'vitest';
import { jobOf, record } from './support';

function verdict(got, values, options = {}, type = 'f32') {
  const job = jobOf({
    buffers: { out: { type, values: got } },
    expect: { out: { values, ...options } },
  });
  return job.check(record(job).outputs);
}

describe('expect', () => {
  test('names the buffer, the index, both values and how many differ', () => {
    expect(verdict([1, 0.1], [1, 0.1])).toBeUndefined();
    expect(verdict([1, 0.1, 3], [1, 0.2, 4])).toBe(
      'out[1] is 0.1, expected 0.2; 2 of 3 elements differ.',
    );
  });

  test('NaN and infinity match only themselves, whatever the tolerance', () => {
    const loose = { tolerance: 1e9 };
    expect(verdict(['NaN', 'inf', '-0'], ['NaN', 'inf', 0])).toBeUndefined();
    expect(verdict(['NaN', 1, 1, '-inf'], [1, 'NaN', 'inf', 'inf'], loose)).toContain('4 of 4');
  });

  test('a tolerance is absolute below 1 and relative above, unless it says which', () => {
    expect(verdict([0.009, 1009], [0, 1000], { tolerance: 0.01 })).toBeUndefined();
    expect(verdict([0.011, 1011], [0, 1000], { tolerance: 0.01 })).toContain('2 of 2');
    expect(verdict([0.009, 1009], [0, 1000], { tolerance: { relative: 0.01 } })).toMatch(
      /^out\[0].*1 of 2/,
    );
    expect(verdict([0.009, 1009], [0, 1000], { tolerance: { absolute: 0.01 } })).toMatch(
      /^out\[1].*1 of 2/,
    );
  });

  test('64-bit integers are compared to the last digit', () => {
    const [got, expected] = [['18446744073709551615'], ['18446744073709551614']];
    expect(verdict(got, expected, {}, 'u64')).toContain(`is ${got}, expected ${expected}`);
    expect(verdict(got, expected, { tolerance: { absolute: 1 } }, 'u64')).toBeUndefined();
  });

  test('unordered compares values and how often each occurs', () => {
    const unordered = { unordered: true };
    expect(verdict([10, 'NaN', 9, 9], [9, 9, 10, 'NaN'], unordered)).toBeUndefined();
    expect(verdict([2.001, 1], [1, 2], { ...unordered, tolerance: 0.01 })).toBeUndefined();
    expect(verdict([1, 1, 2], [1, 2, 2], unordered)).toContain('out[1] is 1, expected 2');
    expect(verdict([1, 2], [1, 'NaN'], unordered)).toContain('out[1] is 2, expected NaN');
    expect(verdict(['NaN', 1], [1, 2], unordered)).toContain('out[0] is NaN, expected 2');
    expect(verdict([4, 9, 3, 2], [1, 2, 3, 4], unordered, 's64')).toBe(
      'out[1] is 9, expected 1 somewhere; in any order, 1 of 4 elements differs.',
    );
  });

  test('an expectation that cannot fit is refused before the run', () => {
    expect(() => verdict([1, 2], [1])).toThrow(
      'expect.out: "values" has 1 elements, but 2 are needed',
    );
    expect(() => verdict([1], undefined)).toThrow('Give the expected');
    expect(() => verdict([1], [1], { type: 'u8' })).toThrow('out is of type f32');
  });
});

describe('outputs', () => {
  const pixel = { type: 'u8', count: 4 };
  const buffers = { a: pixel, b: pixel, c: pixel };
  const names = (description) => Object.keys(record(jobOf({ buffers, ...description })).outputs);
  const image = { buffer: 'a', width: 1, height: 1 };

  test('with nothing expected, all buffers are outputs and there is no check', () => {
    expect(names({})).toEqual(['a', 'b', 'c']);
    expect(jobOf({ buffers }).check).toBeUndefined();
    expect(jobOf({ buffers, expect: {} }).check).toBeUndefined();
  });

  test('otherwise they are those listed, expected or shown', () => {
    const expected = { c: { count: 4 } };
    expect(names({ expect: expected })).toEqual(['c']);
    expect(names({ outputs: ['b'] })).toEqual(['b']);
    expect(names({ outputs: ['b'], expect: expected, image })).toEqual(['a', 'b', 'c']);
  });

  test('an image must fill its buffer', () => {
    expect(jobOf({ buffers, image }).image).toEqual({ output: 'a', width: 1, height: 1 });
    expect(() => jobOf({ buffers, image: { ...image, width: 2 } })).toThrow('8 bytes, but a has 4');
  });
});
