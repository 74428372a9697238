import { expect } from 'vitest';
import { kernel, type KernelOptions } from './kernels';
import { runJob } from './run';

/** Only data misses, and each takes 100 cycles. */
export const FIXED_MISSES = [
  'memory.model=fixed',
  'memory.fixedLatency=100',
  'instructionCache.bytes=0',
  'constantCache.bytes=0',
];

export const DATA = 'ld.param.u64 %rd0, [data]; cvta.to.global.u64 %rd0, %rd0;';

export function lines(count: number, line: (index: number) => string): string {
  return Array.from({ length: count }, (_, index) => line(index)).join('\n');
}

export interface ScalarOptions extends KernelOptions {
  set?: string[];
  maxCycles?: number;
}

/**
 * Runs one thread, unless told otherwise, on the two scalar cores, where by default nothing misses.
 * There an add takes 1 cycle, a load 2, a multiply 3, a divide 20 and a square root 24.
 */
export function tryScalar(design: string, body: string, options: ScalarOptions = {}) {
  const { set = ['memory.model=perfect'], maxCycles } = options;
  const before = '.shared .align 8 .b8 s[512];';
  const job = kernel(`${body}\nret;`, { block: 1, before, ...options });
  return runJob(job, design, { machine: 'scalar-pair', set, maxCycles });
}

/** The same for a kernel that must end. The policy's counters are there without its name. */
export function runScalar(design: string, body: string, options: ScalarOptions = {}) {
  const { result, outputs } = tryScalar(design, body, options);
  expect(result.reason).toBeUndefined();
  const prefix = `${design.split(':')[0]}.`;
  const own = Object.entries(result.counters).map(([name, n]) => [name.replace(prefix, ''), n]);
  return { ...result, ...Object.fromEntries(own), data: [...outputs.data] };
}
