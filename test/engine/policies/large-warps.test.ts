import { describe, expect, it } from 'vitest';
import { Compactor } from '../../../engine/policies/parts/compactor';
import { expectRandomKernelsToConform } from '../../support/conformance';
import { kernel, trace } from '../../support/kernels';
import { arm, countersOf, ifElse, issuesOf, LOWER_HALVES, oneOf } from '../../support/regrouping';
import { OPPOSITE_HALVES, OTHER, range, TAKEN } from '../../support/regrouping';

const onPreset = (job, design, set = ['memory.model=perfect']) =>
  trace(job, design, { machine: 'large-warps', set });

const ROWS = ['1010', '0100', '1001', '0010', '1100', '0001', '0110', '1001'];
const columnsOf = (row) => range(0, 4).filter((column) => row[column] === '1');

/** Cycles from the issue of a statement, for these rows of a large warp, to that of the next. */
function timeOf(statement, rows, design = 'large-warps') {
  const threads = rows.flatMap((row, index) => columnsOf(row).map((column) => 32 * index + column));
  const body = `ld.param.u64 %rd0, [data]; mov.u32 %r0, %tid.x; ${oneOf(threads)} @!%p1 exit;
    ${statement} NEXT: ${arm(7002, 1)} exit;`;
  const run = onPreset(kernel(body, { block: 256 }), design);
  const next = run.issues.findIndex(({ text }) => text.includes(OTHER));
  return run.issues[next].cycle - run.issues[next - 1].cycle;
}

describe('large-warps', () => {
  it('packs the rows of its worked example, lowest first', () => {
    const compactor = new Compactor(undefined);
    const masks = ROWS.map((row) => columnsOf(row).reduce((mask, bit) => mask | (1 << bit), 0));
    compactor.load([], masks, masks.length);
    const rowIds = [];
    for (const packed = []; compactor.take(packed);) {
      rowIds.push(range(0, 4).map((column) => packed.findIndex((mask) => (mask >> column) & 1)));
    }
    expect(rowIds).toEqual([
      [0, 1, 0, 2],
      [2, 4, 3, 5],
      [4, 6, 6, 7],
      [7, -1, -1, -1],
    ]);
  });

  it('goes on n + 6 cycles after an instruction of n sub-warps', () => {
    const load = 'ld.global.u32 %r4, [%rd0];';
    expect(timeOf(arm(1, 1), ROWS)).toBe(4 + 6);
    expect(timeOf(arm(1, 1), Array(8).fill('1010'))).toBe(8 + 6);
    expect(timeOf(load, ROWS)).toBe(8 + 6);
    expect(timeOf(load, ROWS, 'large-warps:memory-by-row=false')).toBe(4 + 6);
  });

  it('saves seven cycles at a jump of a full warp', () => {
    const job = kernel('bra A; B: exit; A: mov.u32 %r0, 0; bra B;', { block: 256 });
    const run = onPreset(job, 'large-warps');
    const without = onPreset(job, 'large-warps:single-jump=false');
    expect(without.result.cycles - run.result.cycles).toBe(2 * 7);
    expect(countersOf(run, 'large-warps')).toMatchObject({
      rows: 32,
      subWarps: 18,
      savedAtJumps: 14,
    });
    expect(run.result.simdEfficiency).toBe(1);
  });

  it('wins where rows diverge in opposite lanes', () => {
    const job = ifElse(OPPOSITE_HALVES, { block: 256, grid: 4, length: 100 });
    const run = onPreset(job, 'large-warps');
    expect(run.result.cycles).toBeLessThan(0.7 * onPreset(job, 'pdom').result.cycles);
    expect(countersOf(run, 'large-warps')).toMatchObject({
      savedByPacking: 4 * 201 * 4,
      deepestStack: 3,
    });
  });

  it('loses where it cannot pack, and one warp cannot fill the pipeline', () => {
    const job = ifElse(LOWER_HALVES, { block: 256, length: 100 });
    const { result } = onPreset(job, 'large-warps');
    expect(result.cycles).toBeGreaterThan(1.3 * onPreset(job, 'pdom').result.cycles);
    expect(result.counters['large-warps.savedByPacking']).toBe(0);
    const overlapped = onPreset(job, 'large-warps:completion=scoreboard', [
      'memory.model=perfect',
      'sm.dependences=scoreboard',
    ]);
    expect(overlapped.result.cycles).toBeLessThan(0.75 * result.cycles);
  });

  it('keeps the coalescing of rows, unless told to pack them', () => {
    // Each row has its own line, and packing spreads a row over several sub-warps.
    const scattered = 'shr.u32 %r3, %r0, 5; add.u32 %r3, %r3, 1; setp.lt.u32 %p1, %r1, %r3;';
    const job = ifElse(scattered, { block: 128, inArms: 'ld.global.u32 %r4, [%rd1];' });
    const requests = (design) => onPreset(job, design).result.counters['coalescer.requests'];
    expect([requests('pdom'), requests('large-warps')]).toEqual([8, 8]);
    expect(requests('large-warps:memory-by-row=false')).toBeGreaterThan(8);
    const halves = ifElse(OPPOSITE_HALVES, { inArms: 'ld.global.u32 %r4, [%rd1];' });
    expect(onPreset(halves, 'large-warps').result.counters['large-warps.lostToRows']).toBe(2);
  });

  it('counts bank conflicts within each sub-warp, not across them', () => {
    const inArms = `and.b32 %r4, %r0, 239; shl.b32 %r4, %r4, 2; mov.u32 %r5, words;
      add.u32 %r4, %r4, %r5; ld.shared.u32 %r4, [%r4];`;
    const conflicts = (condition) =>
      onPreset(
        ifElse(condition, { block: 256, inArms, before: '.shared .u32 words[256];' }),
        'large-warps',
      ).result.counters['shared.conflictCycles'];
    expect([conflicts(LOWER_HALVES), conflicts(OPPOSITE_HALVES)]).toEqual([0, 8]);
  });

  it('takes large warps as the units of a fetch group', () => {
    const job = kernel(`mov.u32 %r0, 0; ${arm(7001, 30)} exit;`, { block: 256, grid: 4 });
    const run = onPreset(job, 'large-warps+two-level:group=2');
    const starts = issuesOf(run, TAKEN).map(({ cycle }) => cycle);
    const firstExit = issuesOf(run, 'exit')[0].cycle;
    expect(starts.map((cycle) => cycle < firstExit)).toEqual([true, true, false, false]);
  });

  it('says when blocks are smaller than its warps', () => {
    const { notes } = onPreset(kernel('exit;', { block: 64 }), 'large-warps').result;
    expect(notes).toEqual([expect.stringMatching('only 64 threads')]);
  });

  it.each([
    'size=64',
    'size=512+two-level:group=2',
    'memory-by-row=false:single-jump=false',
    'completion=scoreboard',
  ])('conforms with %s', (variant) => expectRandomKernelsToConform(`large-warps:${variant}`, 8));
});
