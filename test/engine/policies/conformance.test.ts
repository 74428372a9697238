import { describe, expect, it } from 'vitest';
import { WORKLOADS } from '../../../benchmarks';
import { POLICIES } from '../../../engine/policies';
import { expectBenchmarksToVerify, expectRandomKernelsToConform } from '../../support/conformance';

describe.each(POLICIES.map(({ id, machine }) => ({ id, machine })))('$id', ({ id, machine }) => {
  const machines = [...new Set(['fermi', machine])];

  it.each(machines)('computes what pdom does on random kernels on %s', (base) => {
    expectRandomKernelsToConform(`${id}@${base}`);
  });

  it.each(machines)('verifies the benchmarks on %s', (base) => {
    expect(expectBenchmarksToVerify(id, base).length).toBeLessThan(WORKLOADS.length / 2);
  });
});
