import { describe, expect, it } from 'vitest';
import { expectRandomKernelsToConform } from '../../support/conformance';
import { kernel, trace } from '../../support/kernels';
import * as paths from '../../support/paths';

const { PROLOGUE, countersOf, mark, maskOf, repeat, slowMemory, visits } = paths;
const LATENCY = 400;
const TWO_SPLITS = 'dws:split-on=both:use-threshold=off:max-splits=2:split-latency=1';
const slow = (job, design) => trace(job, design, { set: slowMemory(LATENCY) });
const own = (run) => countersOf(run, 'dws');
const saving = (job, design) => slow(job, 'pdom').result.cycles - slow(job, design).result.cycles;

describe('dws on branches', () => {
  it('runs F twice and G once in Figure 3 of the dual-path paper', () => {
    const run = trace(paths.nestedBranches(), 'dws:threshold=2');
    const blocks = visits(run.issues);
    expect(blocks.slice(0, 3)).toEqual(['A:1111', 'B:1000', 'C:0111']);
    expect(blocks.slice(3, 7).sort()).toEqual(['D:0100', 'E:0011', 'F:0011', 'F:0100']);
    expect(blocks.slice(7)).toEqual(['G:1111']);
    expect(run.issues.slice(4).length).toBe(20);
    expect(own(run)).toMatchObject({ branchSplits: 1, serialisedBranches: 1, mostSplits: 2 });
  });

  it('is pdom when the threshold admits no branch', () => {
    const run = slow(paths.nestedBranches(), 'dws:threshold=0');
    expect(own(run)).toMatchObject({ serialisedBranches: 2, issues: 23, averagePaths: 1 });
    expect(saving(paths.nestedBranches(), 'dws:threshold=0')).toBe(0);
  });

  it('overlaps the misses of two sides', () => {
    const run = slow(paths.missOnEachSide(), 'dws');
    expect(saving(paths.missOnEachSide(), 'dws')).toBeGreaterThan(LATENCY);
    const entries = run.issues.map(({ state }) => state.split('[').length - 1 || 1);
    expect(own(run).pathsAtIssue).toBe(entries.reduce((sum, count) => sum + count));
  });

  it('loses when splits miss their join and repeat what follows', () => {
    const independent = [...Array(20).keys()].map((i) => `mov.u32 %r${i + 2}, 0;`).join(' ');
    const job = kernel(
      `${PROLOGUE} and.b32 %r1, %r0, 1; setp.eq.u32 %p0, %r1, 0; @%p0 bra J;
      ${repeat('add.u32 %r1, %r1, 1;', 8)} J: ${independent} ${independent} ret;`,
      { block: 1024 },
    );
    const [stack, split] = ['pdom', 'dws'].map((design) => trace(job, design));
    expect(own(split).branchSplits).toBe(32);
    expect(split.result.warpInstructions).toBeGreaterThan(stack.result.warpInstructions * 1.5);
    expect(split.result.cycles).toBeGreaterThan(stack.result.cycles * 1.3);
    const sparing = trace(job, 'dws:only-when-idle=on');
    expect(own(sparing).branchSplits).toBeLessThan(32);
  });

  it('merges a split with one that waits at the PC it comes to', () => {
    const job = kernel(
      `${PROLOGUE} ld.global.u32 %r1, [%rd0]; setp.eq.u32 %p0, %r0, 0; @%p0 bra J;
      mov.u32 %r2, 0; J: add.u32 %r1, %r1, 1; ${mark('K')} ret;`,
      { block: 4 },
    );
    const run = slow(job, 'dws');
    expect([visits(run.issues), own(run).merges]).toEqual([['K:1111'], 1]);
  });

  it('serialises a further branch when the table is full', () => {
    const run = trace(paths.nestedBranches(), TWO_SPLITS);
    expect(own(run)).toMatchObject({ branchSplits: 1, tableFull: 1, serialisedBranches: 1 });
    expect(visits(run.issues)).toContain('F:0111');
  });

  it('holds the parts of a division for its latency', () => {
    const cycles = (latency) =>
      slow(paths.missOnEachSide(), `dws:split-latency=${latency}`).result.cycles;
    expect(cycles(30) - cycles(10)).toBe(20);
  });
});

describe('dws on misses', () => {
  it('lets the lanes that hit start their own miss, and merges at a barrier', () => {
    const run = slow(paths.alternatingMisses(), 'dws:split-on=misses');
    expect(visits(run.issues)).toEqual(['M:1100', 'M:0011', 'N:1111']);
    expect(own(run)).toMatchObject({ missSplits: 1, merges: 1 });
    expect(saving(paths.alternatingMisses(), 'dws:split-on=misses')).toBeGreaterThan(LATENCY * 0.8);
  });

  it('does not divide again once it has its one extra split', () => {
    const job = kernel(
      `${PROLOGUE} setp.lt.u32 %p0, %r0, 2; setp.eq.u32 %p1, %r0, 1;
      selp.u64 %rd1, 0, 512, %p0; add.u64 %rd1, %rd0, %rd1;
      selp.u64 %rd2, 1024, 0, %p1; add.u64 %rd2, %rd0, %rd2;
      ld.global.u32 %r1, [%rd0]; ld.global.u32 %r2, [%rd1]; ld.global.u32 %r3, [%rd2];
      bar.sync 0; ${mark('N')} ret;`,
      { block: 4 },
    );
    const run = trace(job, TWO_SPLITS, { set: [...slowMemory(), 'sm.dependences=block-on-miss'] });
    const loads = run.issues.filter(({ text }) => text.startsWith('ld.global'));
    expect(loads.map((load) => maskOf(load))).toEqual(['1111', '1111', '1100', '0011']);
    expect(visits(run.issues)).toEqual(['N:1111']);
    expect(own(run)).toMatchObject({ missSplits: 1, tableFull: 1, mostSplits: 2 });
  });

  it('says so on a machine with no L1', () => {
    const { result } = trace(kernel('ret;'), 'dws:split-on=both', { machine: 'tesla', set: [] });
    expect(result.notes).toEqual([expect.stringMatching(/no L1/)]);
  });
});

it.each([
  'dws:threshold=10',
  'dws:threshold=100',
  'dws:split-on=both',
  'dws:split-on=misses:only-when-idle=on',
  `${TWO_SPLITS}:warp-size=16`,
])('%s conforms', (design) => expectRandomKernelsToConform(design, 8));
