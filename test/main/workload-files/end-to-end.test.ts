import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { jobFromBundle } from '../../../engine/study/workload-file';
import { readWorkloadFile } from '../../../main/workload-files';
import { jobOf } from '../../engine/study/workload-file/support';
import { runJob } from '../../support/run';

const PTX = readFileSync(new URL('halve.ptx', import.meta.url), 'utf8');
const run = (description, ptx = PTX) => runJob(jobOf(description, { 'k.ptx': ptx })).result;

test('the example is verified', async () => {
  const bundle = await readWorkloadFile('docs/examples/saxpy/saxpy.json');
  const { result, outputs } = runJob(jobFromBundle(bundle));
  expect(result.status, result.reason).toBe('verified');
  expect(outputs.out[4095]).toBe(2.5 * 4095 + 1);
});

describe('a struct, a symbol and a repeat until a flag clears', () => {
  const work = { struct: [{ type: 'u8', value: 8 }, 'values', 'passes'] };
  const args = [work, { iteration: { from: 1 } }, 'changed'];
  const halve = (max, expected) => ({
    buffers: {
      values: { type: 'u64', values: [255, 256, '18446744073709551615'] },
      passes: { type: 's32', count: 3 },
      changed: { type: 's32', count: 1 },
    },
    symbols: { lowest: { type: 'u64', values: [255] } },
    launches: [{ kernel: 'halve', grid: 1, block: 3, args, repeat: { while: 'changed', max } }],
    expect: expected,
  });

  test('reach the kernel', () => {
    const result = run(
      halve(8, { values: { values: [255, 1, 255] }, passes: { values: [0, 1, 7] } }),
    );
    expect(result).toMatchObject({ status: 'verified', kernels: [{ launches: 8 }] });
  });

  test('give each other status its due', () => {
    expect(run(halve(8)).status).toBe('unchecked');
    expect(run(halve(7))).toMatchObject({
      status: 'failed',
      reason: expect.stringContaining('after 7 iterations'),
    });
    expect(run(halve(8, { passes: { values: [0, 1, 6] } }))).toMatchObject({
      status: 'wrong',
      reason: expect.stringContaining('passes[2] is 7, expected 6'),
    });
  });
});

describe('scalar arguments', () => {
  const store = (...values) => ({
    buffers: { out: { type: 'u64', count: 2 } },
    launches: [{ kernel: 'store', grid: 1, block: 1, args: ['out', ...values] }],
    expect: { out: { values } },
  });

  test('are exact', () => {
    expect(run(store('18446744073709551615', 255)).status).toBe('verified');
  });

  test.each([256, '4294967296'])('are not wrapped from %s', (narrow) => {
    expect(() => run(store(1, narrow))).toThrow('w.json, at launches[0]: ');
  });
});

test("ptxas's count decides the registers", () => {
  const description = {
    buffers: { out: { type: 'u64', count: 2 } },
    launches: [{ kernel: 'store', grid: 1, block: 1, args: ['out', 1, 2] }],
  };
  const { kernels } = run(description, `${PTX}// ptxas: 40 registers for _Z5storePyyh\n`);
  expect(kernels[0].registersPerThread).toBe(40);
});
