import { describe, expect, it } from 'vitest';
import { expectRandomKernelsToConform } from '../../support/conformance';
import { kernel, trace } from '../../support/kernels';
import * as paths from '../../support/paths';

const { PROLOGUE, blockOf, countersOf, mark, repeat, slowMemory, visits } = paths;
const LATENCY = 400;
const slow = (job, design) => trace(job, design, { set: slowMemory(LATENCY) });
const own = (run) => countersOf(run, 'dual-path');

describe("the paper's stack example", () => {
  // A load holds B up, so that it is still there when C diverges, as in Figure 4.
  const job = kernel(
    `${PROLOGUE} setp.eq.u32 %p0, %r0, 0; setp.eq.u32 %p1, %r0, 1; ld.global.u32 %r9, [%rd0];
    ${mark('A')} @%p0 bra B;
    ${mark('C')} @%p1 bra D;
    ${mark('E')} ${repeat('add.u32 %r3, %r3, 1;', 4)} bra F;
    ${mark('B')} add.u32 %r4, %r9, 1; bra G;
    ${mark('D')}
    ${mark('F')}
    ${mark('G')} ret;`,
    { block: 4 },
  );

  it('passes through the stacks of Figure 4', () => {
    const { issues } = slow(job, 'dual-path');
    const starts = issues.filter(blockOf).sort((a, b) => b.pc - a.pc);
    const name = (pc) => blockOf(starts.find((start) => start.pc <= Number(pc))!);
    const bits = (hex) => [...parseInt(hex, 16).toString(2).padStart(4, '0')].reverse().join('');
    const stacks = issues.slice(5).map(({ state }) =>
      state
        .replace(/(\d+)\)/g, (_, pc) => `${name(pc)})`)
        .replace(/(\d+):(\w)/g, (_, pc, mask) => `${name(pc)}:${bits(mask)}`)
        .replaceAll(', ', ','),
    );
    expect([...new Set(stacks)]).toEqual([
      '(A:1111,-,-)',
      '(G:1111,-,-) (B:1000,C:0111,G)',
      '(G:1111,-,-) (B:1000,F:0111,G) (D:0100,E:0011,F)',
      '(G:1111,-,-) (B:1000,F:0111,G) (-,E:0011,F)',
      '(G:1111,-,-) (B:1000,F:0111,G)',
      '(G:1111,-,-) (B:1000,-,G)',
      '(G:1111,-,-)',
    ]);
  });

  it.each(['pdom', 'dual-path'])(
    'takes 19 issues for 48 thread instructions under %s',
    (design) => {
      const issues = trace(paths.nestedBranches(), design).issues.slice(4);
      expect(issues.length).toBe(19);
      expect(issues.flatMap(({ threads }) => threads).length).toBe(48);
    },
  );

  it('counts the paths that could be scheduled at each issue', () => {
    const run = trace(paths.nestedBranches(), 'dual-path');
    const both = run.issues.filter(({ state }) => /\(\d+:\w+, \d+:\w+, \d+\)$/.test(state)).length;
    expect(both).toBeGreaterThan(5);
    expect(own(run)).toMatchObject({ issues: 23, issuesWithTwoPaths: both, deepestStack: 3 });
    expect(own(run).averagePaths).toBe(1 + both / 23);
  });
});

describe("the paper's scoreboard example", () => {
  // Figure 6, with its r0 as %r10. B comes to its load of r1 just before C diverges.
  const job = kernel(
    `${PROLOGUE} setp.eq.u32 %p0, %r0, 0; setp.eq.u32 %p1, %r0, 1;
    ld.global.u32 %r10, [%rd0]; @%p0 bra B;
    add.u32 %r5, %r10, %r2; ${repeat('add.u32 %r5, %r5, 1;', 3)} @%p1 bra D;
    sub.u32 %r4, %r1, %r3; bra F;
    B: mov.u32 %r11, %r10; ld.global.u32 %r1, [%rd0+512]; bra G;
    D: add.u32 %r4, %r1, %r3;
    F: ld.global.u32 %r7, [%rd0+1024];
    G: add.u32 %r8, %r1, %r7; ret;`,
    { block: 4 },
  );
  const wait = (design, from, to) => {
    const { issues } = slow(job, design);
    const cycleOf = (text) => issues.find((issue) => issue.text.includes(text))!.cycle;
    return cycleOf(to) - cycleOf(from);
  };

  it.each(['dual-path', 'dual-path:scoreboard=optimistic'])(
    'keeps true hazards under %s',
    (design) => {
      expect(wait(design, 'u32 %r10, [', '%r5, %r10')).toBeGreaterThan(LATENCY);
      expect(wait(design, 'u32 %r7, [', '%r8, %r1')).toBeGreaterThan(LATENCY);
    },
  );

  it.each(['add.u32 %r4', 'sub.u32 %r4'])("stalls %s falsely on B's load", (reader) => {
    expect(wait('dual-path', 'u32 %r1, [', reader)).toBeGreaterThan(LATENCY);
    expect(wait('dual-path:scoreboard=optimistic', 'u32 %r1, [', reader)).toBeLessThan(100);
  });
});

describe('dual-path', () => {
  const saving = (job, design, over = 'pdom') =>
    slow(job, over).result.cycles - slow(job, design).result.cycles;

  it('overlaps the misses of the two sides', () => {
    expect(saving(paths.missOnEachSide(), 'dual-path')).toBeGreaterThan(LATENCY);
  });

  it('gains nothing from an if without an else', () => {
    expect(saving(paths.missOnOneSide(), 'dual-path')).toBeLessThanOrEqual(0);
    expect(own(slow(paths.missOnOneSide(), 'dual-path')).averagePaths).toBe(1);
  });

  it('turns to the other side after a load when constrained, and not for arithmetic', () => {
    const design = 'dual-path:scheduler=constrained';
    expect(own(slow(paths.missOnEachSide(), design)).flips).toBe(2);
    expect(saving(paths.missOnEachSide(), design)).toBeGreaterThan(LATENCY);
    const chain = repeat('add.u32 %r1, %r1, 1;', 20);
    const job = kernel(
      `${PROLOGUE} setp.eq.u32 %p0, %r0, 0; @%p0 bra L; ${chain} bra J; L: ${chain} J: ret;`,
    );
    expect(own(slow(job, design)).flips).toBe(0);
    expect(saving(job, 'dual-path', design)).toBeGreaterThan(150);
  });

  it('forwards a frozen side to a free one', () => {
    const job = kernel(
      `${PROLOGUE} setp.eq.u32 %p0, %r0, 0; setp.eq.u32 %p1, %r0, 1; @%p0 bra B;
      @%p1 bra F; ld.global.u32 %r1, [%rd0]; add.u32 %r1, %r1, 1;
      F: bra G;
      B: ${repeat('add.u32 %r2, %r2, 1;', 3)} ld.global.u32 %r3, [%rd0+512]; add.u32 %r3, %r3, 1;
      G: ret;`,
    );
    const run = slow(job, 'dual-path:forwarding=on');
    const belowTop = run.issues.filter(
      ({ threads, state }) => threads.length === 1 && state.split('(').length === 4,
    );
    expect(belowTop.length).toBeGreaterThan(2);
    expect(own(run).forwardedIssues).toBe(belowTop.length);
    expect(saving(job, 'dual-path:forwarding=on', 'dual-path')).toBeGreaterThan(LATENCY * 0.9);
  });

  it('lets the lanes that hit run ahead, up to a barrier', () => {
    const run = slow(paths.alternatingMisses(), 'dual-path:split-on-miss=on');
    expect(visits(run.issues)).toEqual(['M:1100', 'M:0011', 'N:1111']);
    expect(own(run).missSplits).toBe(1);
    expect(saving(paths.alternatingMisses(), run.result.design)).toBeGreaterThan(LATENCY * 0.8);
  });

  it('refuses two uses of the free side', () => {
    expect(() => trace(kernel('ret;'), 'dual-path:forwarding=on:split-on-miss=on')).toThrow(/both/);
  });

  it.each([
    'scheduler=constrained',
    'scoreboard=optimistic',
    'forwarding=on',
    'forwarding=on:scheduler=constrained',
    'split-on-miss=on',
  ])('conforms with %s', (variant) => expectRandomKernelsToConform(`dual-path:${variant}`, 8));
});
