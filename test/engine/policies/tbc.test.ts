import { describe, expect, it } from 'vitest';
import { expectRandomKernelsToConform } from '../../support/conformance';
import { kernel, trace } from '../../support/kernels';
import { countersOf, ifElse, issuesOf, LOWER_HALVES, oneOf } from '../../support/regrouping';
import { OPPOSITE_HALVES, OTHER, TAKEN, warpsOf } from '../../support/regrouping';

describe('tbc', () => {
  // Threads 1 to 4 of the figure are the first four of one warp, and 5 to 8 those of the next.
  const figure = kernel(
    `mov.u32 %r0, %tid.x; and.b32 %r1, %r0, 31; setp.ge.u32 %p0, %r1, 4; @%p0 exit;
     setp.eq.u32 %p1, %r0, 0; setp.eq.or.u32 %p1, %r0, 33, %p1; setp.eq.or.u32 %p1, %r0, 34, %p1;
     @%p1 bra C;
     add.u32 %r2, %r0, 222; bra D;
     C: add.u32 %r2, %r0, 333;
     D: add.u32 %r3, %r2, 444; exit;`,
    { block: 64 },
  );
  const warpsAt = ({ issues }, marker) =>
    issues
      .filter(({ text }) => text.includes(marker))
      .map(({ threads }) => threads.map((thread) => (thread < 32 ? thread + 1 : thread - 27)));

  it('packs the warps of its worked example', () => {
    const run = trace(figure, 'tbc');
    expect(warpsAt(run, '333')).toEqual([[1, 6, 7]]);
    expect(warpsAt(run, '222')).toEqual([[2, 3, 4, 5], [8]]);
    expect(warpsAt(run, '444').sort()).toEqual([
      [1, 2, 3, 4],
      [5, 6, 7, 8],
    ]);
    const warpBlocks = (one) => ['bra C', '222', '333', '444'].flatMap((at) => warpsAt(one, at));
    expect(warpBlocks(run)).toHaveLength(7);
    expect(warpBlocks(trace(figure, 'pdom'))).toHaveLength(8);
  });

  it('counts the two paths of that example, and nothing else', () => {
    expect(countersOf(trace(figure, 'tbc'), 'tbc')).toMatchObject({
      paths: 2,
      pathsCompacted: 1,
      warpsBefore: 4,
      warpsAfter: 3,
      // At the branch, at the end of C, at B's jump, and not again since that leads to D.
      synchronisations: 3,
    });
  });

  it('cannot pack threads that share a lane, unless it is ideal', () => {
    const job = ifElse(oneOf([0, 32, 64]), { block: 96 });
    expect(warpsOf(trace(job, 'tbc'), TAKEN).sort()).toEqual([[0], [32], [64]]);
    const ideal = trace(job, 'tbc:ideal=true');
    expect(warpsOf(ideal, TAKEN)).toEqual([[0, 32, 64]]);
    expect(warpsOf(ideal, OTHER).map(({ length }) => length)).toEqual([32, 32, 29]);
  });

  it('wins where warps diverge in opposite lanes', () => {
    const job = ifElse(OPPOSITE_HALVES, { block: 256, grid: 4, length: 200 });
    const run = trace(job, 'tbc');
    expect(run.result.cycles).toBeLessThan(0.65 * trace(job, 'pdom').result.cycles);
    expect(countersOf(run, 'tbc')).toMatchObject({ warpsBefore: 64, warpsAfter: 32 });
  });

  it('only waits where they diverge in the same lanes', () => {
    const job = ifElse(LOWER_HALVES, { block: 256, rounds: 10 });
    const run = trace(job, 'tbc:scoreboard=warp+lrr');
    expect(run.result.cycles).toBeGreaterThan(trace(job, 'pdom+lrr').result.cycles);
    expect(countersOf(run, 'tbc')).toMatchObject({ paths: 20, pathsCompacted: 0 });
    expect(run.result.counters['tbc.branchWaitCycles']).toBeGreaterThan(0);
  });

  it("spares one side the other's writes, unless its scoreboard is by warp", () => {
    const job = ifElse(LOWER_HALVES, { block: 32, rounds: 10 });
    const stalls = (design) => trace(job, design).result.issueSlots.dependence;
    expect(stalls('tbc')).toBeLessThan(0.85 * stalls('pdom'));
    expect(stalls('tbc:scoreboard=warp')).toBeGreaterThan(0.95 * stalls('pdom'));
  });

  it('counts how long each warp waited for the last', () => {
    const run = trace(ifElse(LOWER_HALVES, { block: 128 }), 'tbc:plus=true');
    const waited = (text) => {
      const cycles = issuesOf(run, text).map(({ cycle }) => cycle);
      return cycles.reduce((sum, cycle) => sum + Math.max(...cycles) - cycle, 0);
    };
    expect(waited('bra THEN')).toBeGreaterThan(0);
    expect(countersOf(run, 'tbc')).toMatchObject({
      branchWaitCycles: waited('bra THEN'),
      joinWaitCycles: waited(TAKEN) + waited('bra JOIN'),
    });
  });

  it('does not wait at jumps as TBC+', () => {
    const job = kernel('bra A; B: bra C; A: bra B; C: exit;', { block: 64 });
    expect(trace(job, 'tbc').result.counters['tbc.synchronisations']).toBe(3);
    expect(trace(job, 'tbc:plus=true').result.counters['tbc.synchronisations']).toBe(0);
  });

  it('takes time to form each warp', () => {
    const run = trace(ifElse(LOWER_HALVES), 'tbc:cycles-per-warp=100');
    const [first, second] = issuesOf(run, TAKEN);
    expect(second.cycle - first.cycle).toBe(100);
  });

  it('pays for the lines and banks that a packed warp touches', () => {
    const global = ifElse(OPPOSITE_HALVES, { inArms: 'ld.global.u32 %r4, [%rd1];' });
    expect(trace(global, 'tbc').result.counters).toMatchObject({
      'coalescer.instructions': 2,
      'coalescer.requests': 4,
    });
    // Each home warp's threads use sixteen banks, and the same ones.
    const inArms = `and.b32 %r4, %r0, 47; shl.b32 %r4, %r4, 2; mov.u32 %r5, words;
      add.u32 %r4, %r4, %r5; ld.shared.u32 %r4, [%r4];`;
    const shared = ifElse(OPPOSITE_HALVES, { inArms, before: '.shared .u32 words[64];' });
    expect(trace(shared, 'pdom').result.counters['shared.conflictCycles']).toBe(0);
    expect(trace(shared, 'tbc').result.counters['shared.conflictCycles']).toBe(2);
  });

  it('says when blocks have a single warp', () => {
    expect(trace(kernel('exit;'), 'tbc').result.notes).toEqual([expect.stringMatching('one warp')]);
  });

  it.each(['plus=true', 'ideal=true', 'cycles-per-warp=0:scoreboard=warp'])(
    'conforms with %s',
    (variant) => {
      expectRandomKernelsToConform(`tbc:${variant}`, 12);
    },
  );
});
