import { expect, test } from 'vitest';
import { runJob } from '../support/run';
import { prepare } from './support';

// Another nvcc might reorder or flatten the code that these benchmarks exist for.

function kernelText(id, kernel) {
  return prepare(id)
    .ptx.split('.entry ')
    .find((text) => text.startsWith(`${kernel}(`));
}

function backwardBranches(text) {
  return [...text.matchAll(/bra(?:\.uni)?\s+(\S+);/g)].filter(
    ({ 1: label, index }) => text.indexOf(`${label}:`) < index,
  );
}

test('short-circuit branches only forward in its good layout', () => {
  const good = kernelText('short-circuit', 'filterGood');
  expect(good.match(/@%p\d+ bra/g)).toHaveLength(5);
  expect(backwardBranches(good)).toHaveLength(0);
});

test('short-circuit has three of its tests behind the last join in its bad layout', () => {
  const behind = kernelText('short-circuit', 'filterBad').split('st.global')[1];
  expect(behind.match(/@%p\d+ bra/g)).toHaveLength(3);
});

test("megakernel's microbenchmark keeps a load for each of its arms", () => {
  expect(kernelText('megakernel', 'splitAndMiss').match(/ld\.global/g)).toHaveLength(32);
});

test('lib keeps its rates in local memory', () => {
  expect(kernelText('lib', 'valuePaths')).toMatch(/ld\.local/);
});

test.each(['hotspot', 'streamcluster'])('registers limit the occupancy of %s', (id) => {
  expect(runJob(prepare(id)).result.kernels[0].limitedBy).toEqual(['registers']);
});

test.each(['lps', 'lud', 'megakernel'])(
  '%s has two-armed branches, which dual-path overlaps',
  (id) => {
    const cycles = (design) => runJob(prepare(id), design).result.cycles;
    expect(cycles('dual-path')).toBeLessThan(cycles('pdom'));
  },
);
