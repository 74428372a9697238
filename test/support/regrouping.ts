/** Kernels and queries for the tests of policies that regroup threads. */
import { kernel, type Issue, type KernelOptions } from './kernels';

/** Independent additions, of which the first names the arm. */
export function arm(marker: number, length: number): string {
  const operands = Array.from({ length }, (_, i) => `%r${8 + (i % 16)}, %r0, ${i ? 1 : marker}`);
  return operands.map((one) => `add.u32 ${one};`).join('\n');
}

export const TAKEN = 'r0, 7001';
export const OTHER = 'r0, 7002';
export const JOINED = 'r0, 7003';

interface IfElse extends KernelOptions {
  length?: number;
  rounds?: number;
  /** Statements for the start of both arms, and for after they join. */
  inArms?: string;
  after?: string;
}

/**
 * An if-else in a loop. `condition` sets %p1 from the thread's index in %r0, its lane in %r1 and
 * the round in %r2. %rd1 points to the thread's word of `data`.
 */
export function ifElse(condition: string, options: IfElse = {}) {
  const { length = 1, rounds = 1, inArms = '', after = '' } = options;
  const loop = `add.u32 %r2, %r2, 1; setp.lt.u32 %p2, %r2, ${rounds}; @%p2 bra LOOP;`;
  return kernel(
    `ld.param.u64 %rd0, [data]; mov.u32 %r0, %tid.x; and.b32 %r1, %r0, 31; mov.u32 %r2, 0;
     mul.wide.u32 %rd1, %r0, 4; add.u64 %rd1, %rd1, %rd0;
     LOOP: ${condition} @%p1 bra THEN;
     ${arm(7002, length)} ${inArms} bra JOIN;
     THEN: ${arm(7001, length)} ${inArms}
     JOIN: ${arm(7003, 1)} ${after} ${rounds > 1 ? loop : ''} exit;`,
    { block: 64, ...options },
  );
}

/** Even warps send their lower halves one way, and odd warps their upper halves. */
export const OPPOSITE_HALVES =
  'shr.u32 %r3, %r0, 1; xor.b32 %r3, %r3, %r0; and.b32 %r3, %r3, 16; setp.eq.u32 %p1, %r3, 0;';
export const LOWER_HALVES = 'setp.lt.u32 %p1, %r1, 16;';
export const EVEN_THREADS = 'and.b32 %r3, %r0, 1; setp.eq.u32 %p1, %r3, 0;';

export function oneOf(threads: number[], register = '%r0'): string {
  const tests = threads.map((thread) => `setp.eq.or.u32 %p1, ${register}, ${thread}, %p1;`);
  return `setp.ne.u32 %p1, %r0, %r0; ${tests.join(' ')}`;
}

export const range = (from: number, to: number) =>
  Array.from({ length: to - from }, (_, i) => from + i);

export function issuesOf({ issues }: { issues: Issue[] }, text: string): Issue[] {
  return issues.filter((issue) => issue.text.includes(text));
}

export function warpsOf(run: { issues: Issue[] }, text: string): number[][] {
  return issuesOf(run, text).map(({ threads }) => threads);
}

/** One policy's counters, without its prefix. */
export function countersOf({ result }, id: string): Record<string, number> {
  const own = Object.entries<number>(result.counters).filter(([name]) => name.startsWith(`${id}.`));
  return Object.fromEntries(own.map(([name, value]) => [name.slice(id.length + 1), value]));
}
