/** Kernels and readings shared by the tests of policies that issue several bundles in a cycle. */
import { expect } from 'vitest';
import { kernel, SIMPLE, type Issue, type KernelOptions } from './kernels';
import { PROLOGUE } from './paths';

/** Instructions are always at hand, so only the lanes and dependences limit issue. */
export const FED = [
  ...SIMPLE,
  'fetch.perCycle=64',
  'fetch.latency=1',
  'fetch.bufferEntries=64',
  'instructionCache.bytes=0',
];

/** Statements that do not wait for each other. */
export const independent = (count: number, opcode = 'add.u32') =>
  Array.from({ length: count }, (_, i) => `${opcode} %r${10 + (i % 20)}, %r0, ${i};`).join(' ');

/** Threads whose index modulo `period` is below `split` take one side. */
export function diamond(
  taken: string,
  other: string,
  split: number,
  period = 32,
  options: KernelOptions = {},
) {
  return kernel(
    `${PROLOGUE} and.b32 %r1, %r0, ${period - 1}; setp.lt.u32 %p0, %r1, ${split}; @%p0 bra TAKEN;
    ${other} bra JOIN;
    TAKEN: ${taken}
    JOIN: mov.u32 %r2, 0; ret;`,
    options,
  );
}

/** The issues of each cycle that has any. */
export function byCycle(issues: Issue[]): Issue[][] {
  const cycles = new Map<number, Issue[]>();
  for (const issue of issues) cycles.set(issue.cycle, [...(cycles.get(issue.cycle) ?? []), issue]);
  return [...cycles.values()];
}

export const threadsIn = (issues: Issue[]) =>
  issues.reduce((sum, { threads }) => sum + threads.length, 0);

/** Every one of these lanes went to one cause in every cycle. */
export function expectLanesToAddUp({ result }, lanes: number): void {
  const causes = Object.values<number>(result.issueSlots);
  expect(causes.filter((count) => !Number.isInteger(count) || count < 0)).toEqual([]);
  expect(causes.reduce((sum, count) => sum + count, 0)).toBe(result.cycles * lanes);
  expect(result.issueSlots.useful).toBe(result.threadInstructions);
}
