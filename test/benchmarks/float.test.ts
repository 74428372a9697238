import { expect, test } from 'vitest';
import { fma } from '../../benchmarks/shared/float';
import { Random } from '../../benchmarks/shared/random';

const SCALE = 2 ** 100;

/** In whole numbers, for operands that are multiples of 1 / SCALE and a result of normal size. */
function exactFma(a, b, c) {
  const sum = BigInt(a * SCALE) * BigInt(b * SCALE) + BigInt(c * SCALE * SCALE);
  const size = sum < 0 ? -sum : sum;
  const unit = 1n << BigInt(Math.max(0, size.toString(2).length - 24));
  const excess = 2n * (size % unit) - unit;
  const up = excess > 0 || (excess === 0n && (size / unit) % 2n === 1n);
  return (Math.sign(Number(sum)) * Number((size / unit + BigInt(up)) * unit)) / SCALE / SCALE;
}

test('fma rounds once', () => {
  const random = new Random(1);
  // Short factors and a far smaller addend put many sums next to a tie.
  const short = () => (random.below(16384) - 8192.5) / 64;
  let doubleRoundings = 0;
  for (let i = 0; i < 20_000; i++) {
    const [a, b, c] = [short(), short(), random.float(-1, 1) * 2 ** (10 - random.below(70))];
    const exact = exactFma(a, b, c);
    if (fma(a, b, c) !== exact) expect.fail(`fma(${a}, ${b}, ${c}) should be ${exact}`);
    if (Math.fround(a * b + c) !== exact) doubleRoundings++;
  }
  expect(doubleRoundings).toBeGreaterThan(50);
});

test('fma keeps signed zeros, overflows and NaN', () => {
  const results = [
    fma(-1, 0, -0),
    fma(2 ** 127, 2, 0),
    fma(2 ** 127, 2, -(2 ** 127)),
    fma(Infinity, 0, 1),
  ];
  expect(results).toEqual([-0, Infinity, 2 ** 127, NaN]);
});
