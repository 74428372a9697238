/** Kernels and readings shared by the tests of policies that reconverge or interleave paths. */
import { kernel, SIMPLE, type Issue } from './kernels';

/** One SM with one scheduler, on which only data misses, for a fixed time. */
export const slowMemory = (latency = 400) => [
  ...SIMPLE,
  'memory.model=fixed',
  `memory.fixedLatency=${latency}`,
  'instructionCache.bytes=0',
  'constantCache.bytes=0',
];

/** The thread's index in %r0, and the buffer in %rd0. */
export const PROLOGUE = 'mov.u32 %r0, %tid.x; ld.param.u64 %rd0, [data];';

/** An instruction by which `visits` knows that threads have come to a block. */
export const mark = (name: string) => `${name}: mov.u32 %r31, ${name.charCodeAt(0)};`;

/** As the papers write masks: thread 0 first. */
export const maskOf = ({ threads }: Issue, width = 4) =>
  Array.from({ length: width }, (_, thread) => Number(threads.includes(thread))).join('');

export function blockOf({ text }: Issue): string | undefined {
  const code = /%r31,\s*(\d+)/.exec(text)?.[1];
  return code && String.fromCharCode(Number(code));
}

/** The marked blocks in the order of their issue, as in `B:0111`. */
export const visits = (issues: Issue[], width = 4) =>
  issues.filter(blockOf).map((issue) => `${blockOf(issue)}:${maskOf(issue, width)}`);

/** A policy's own counters, without its id. */
export const countersOf = ({ result }, id: string): Record<string, number> =>
  Object.fromEntries(
    Object.entries<number>(result.counters)
      .filter(([name]) => name.startsWith(`${id}.`))
      .map(([name, value]) => [name.slice(id.length + 1), value]),
  );

/** `if (a || b) X else Y`, then Z. Thread 0 has a, and the threads below `b` have b. */
export function shortCircuit(b: number, work = '', block = 4) {
  return kernel(
    `${PROLOGUE} setp.eq.u32 %p0, %r0, 0; setp.ge.u32 %p1, %r0, ${b};
    ${mark('A')} @%p0 bra X;
    ${mark('B')} @%p1 bra Y;
    ${mark('X')} ${work} bra Z;
    ${mark('Y')}
    ${mark('Z')} ret;`,
    { block },
  );
}

/** A diamond whose second arm lies after its join. */
export const badLayout = (work = '') =>
  kernel(
    `${PROLOGUE} setp.eq.u32 %p0, %r0, 0;
    ${mark('A')} @%p0 bra C;
    ${mark('B')}
    ${mark('D')} ${work} ret;
    ${mark('C')} bra D;`,
    { block: 4 },
  );

/**
 * Figure 1 of the dual-path paper, where F has one instruction and the other blocks three. The
 * four instructions before A only set up predicates. E waits for a division, so D is first at F.
 */
export const nestedBranches = () =>
  kernel(
    `${PROLOGUE} setp.eq.u32 %p0, %r0, 0; setp.eq.u32 %p1, %r0, 1;
    ${mark('A')} div.u32 %r1, %r0, 3; @%p0 bra B;
    ${mark('C')} mov.u32 %r2, 0; @%p1 bra D;
    ${mark('E')} mov.u32 %r3, %r1; bra F;
    ${mark('B')} mov.u32 %r4, 0; bra G;
    ${mark('D')} mov.u32 %r5, 0; mov.u32 %r6, 0;
    ${mark('F')}
    ${mark('G')} mov.u32 %r7, 0; ret;`,
    { block: 4 },
  );

/** Thread 0 takes one arm and the others another. Each arm loads a line, and uses what it loaded. */
export const missOnEachSide = () =>
  kernel(
    `${PROLOGUE} setp.eq.u32 %p0, %r0, 0; @%p0 bra OTHER;
    ld.global.u32 %r1, [%rd0]; add.u32 %r2, %r1, 1; bra JOIN;
    OTHER: ld.global.u32 %r3, [%rd0+512]; add.u32 %r2, %r3, 2;
    JOIN: mov.u32 %r4, 0; ret;`,
  );

/** As `missOnEachSide`, with no `else`. */
export const missOnOneSide = () =>
  kernel(
    `${PROLOGUE} setp.eq.u32 %p0, %r0, 0; @%p0 bra JOIN;
    ld.global.u32 %r1, [%rd0]; add.u32 %r2, %r1, 1;
    JOIN: mov.u32 %r4, 0; ret;`,
  );

/** Threads 0 and 1 hit and then miss. Threads 2 and 3 miss and then hit. */
export const alternatingMisses = () =>
  kernel(
    `${PROLOGUE} setp.lt.u32 %p0, %r0, 2;
    ld.global.u32 %r1, [%rd0]; cvt.u64.u32 %rd1, %r1; add.u64 %rd0, %rd0, %rd1;
    selp.u64 %rd1, 0, 512, %p0; add.u64 %rd1, %rd0, %rd1;
    selp.u64 %rd2, 1024, 0, %p0; add.u64 %rd2, %rd0, %rd2;
    ld.global.u32 %r2, [%rd1]; cvt.u64.u32 %rd3, %r2; add.u64 %rd2, %rd2, %rd3;
    ${mark('M')} ld.global.u32 %r3, [%rd2]; add.u32 %r4, %r3, 1;
    bar.sync 0;
    ${mark('N')} ret;`,
    { block: 4 },
  );

export const repeat = (statement: string, times: number) => `${statement} `.repeat(times);
