import { describe, expect, it } from 'vitest';
import { expectRandomKernelsToConform } from '../../support/conformance';
import { kernel, trace } from '../../support/kernels';
import { arm, countersOf, issuesOf, OTHER, range, TAKEN, warpsOf } from '../../support/regrouping';

const onPreset = (job, design, set = []) =>
  trace(job, design, { machine: 'warp-resizing', set: ['sm.count=1', ...set] });

const ADDRESS = `ld.param.u64 %rd0, [data]; mov.u32 %r0, %tid.x; mul.wide.u32 %rd1, %r0, 4;
  add.u64 %rd1, %rd1, %rd0;`;
const PAIRS = 'dwr:largest=16:param-loads=false';

describe('dwr', () => {
  /** The paper's listing 2a. The sub-warp that is to come last does some work first. */
  const listing = (late) =>
    kernel(
      `${ADDRESS} setp.ge.u32 %p1, %r0, 8; @${late ? '!' : ''}%p1 bra GO; ${arm(1, 5)}
       GO: @%p1 bra BOTH; ld.global.u32 %r4, [%rd1];
       BOTH: ld.global.u32 %r5, [%rd1+256]; ${arm(7001, 1)} exit;`,
      { block: 16 },
    );

  it('ignores the second load of its worked example once partners have met apart', () => {
    const run = onPreset(listing(1), PAIRS);
    expect(warpsOf(run, 'ld.global')).toEqual([range(0, 8), range(8, 16), range(0, 8)]);
    expect(countersOf(run, 'dwr')).toMatchObject({
      partnerSyncs: 3,
      mismatches: 1,
      ignoredSyncs: 1,
      combinedIssues: 0,
    });
  });

  it('ignores the first load instead if the other sub-warp came first', () => {
    const run = onPreset(listing(0), PAIRS);
    expect(countersOf(run, 'dwr')).toMatchObject({ mismatches: 1, ignoredSyncs: 0 });
    expect(issuesOf(run, '+256').at(-1).cycle).toBeGreaterThan(issuesOf(run, 'exit')[0].cycle);
  });

  it('has no ignore list with no entries', () => {
    const run = onPreset(listing(1), `${PAIRS}:ignore-entries=0`);
    expect(countersOf(run, 'dwr')).toMatchObject({ mismatches: 1, ignoredSyncs: 0 });
  });

  const oneLine = kernel(`${ADDRESS} ${arm(7001, 1)} ld.global.u32 %r4, [%rd1]; exit;`, {
    block: 16,
  });

  it('loads one line once for sixteen threads', () => {
    expect(onPreset(oneLine, 'pdom:warp-size=8').result.counters['l1.accesses']).toBe(2);
    const run = onPreset(oneLine, PAIRS);
    const [first, second] = issuesOf(run, TAKEN);
    expect(run.result.counters['l1.accesses']).toBe(1);
    expect(countersOf(run, 'dwr')).toMatchObject({
      combinedIssues: 1,
      subWarpsCombined: 2,
      partnerWaitCycles: second.cycle - first.cycle,
      deepestStack: 1,
    });
    expect(onPreset(oneLine, 'dwr').result.counters['dwr.combinedIssues']).toBe(2);
  });

  it('stalls for a pipeline depth at each barrier', () => {
    const gap = (design) => {
      const run = onPreset(oneLine, design);
      return issuesOf(run, 'ld.global').at(-1).cycle - issuesOf(run, TAKEN).at(-1).cycle;
    };
    expect(['pdom:warp-size=8', PAIRS, `${PAIRS}:sync-cost=2`].map(gap)).toEqual([24, 48, 72]);
  });

  it('lets each member go on when its own data has come', () => {
    // The first sub-warp has brought its line in already.
    const job = kernel(
      `${ADDRESS} setp.lt.u32 %p1, %r0, 8; @%p1 ld.global.u32 %r4, [%rd1];
       @!%p1 add.u64 %rd1, %rd1, 1024; ld.global.u32 %r5, [%rd1]; ${arm(7002, 1)} exit;`,
      { block: 16 },
    );
    const [hit, missed] = issuesOf(onPreset(job, PAIRS), OTHER);
    expect(hit.threads).toEqual(range(0, 8));
    expect(missed.cycle - hit.cycle).toBeGreaterThan(200);
  });

  it('beats both narrow and wide warps where code diverges by sub-warp and stores by line', () => {
    const stores = range(0, 24).map((i) => `st.global.u8 [%rd2+${1024 * i}], %r0;`);
    const job = kernel(
      `${ADDRESS} cvt.u64.u32 %rd2, %r0; add.u64 %rd2, %rd2, %rd0; and.b32 %r1, %r0, 8;
       setp.eq.u32 %p1, %r1, 0; @%p1 bra THEN; ${arm(1, 40)} bra JOIN; THEN: ${arm(1, 40)}
       JOIN: ${stores.join(' ')} exit;`,
      { block: 1024, data: 8192 },
    );
    const [run, narrow, wide] = ['dwr', 'pdom:warp-size=8', 'pdom:warp-size=64'].map(
      (design) => onPreset(job, design, ['dram.channels=1']).result,
    );
    expect(run.cycles).toBeLessThan(Math.min(narrow.cycles, wide.cycles));
    expect(run.counters['coalescer.requests']).toBe(wide.counters['coalescer.requests']);
    expect(narrow.counters['coalescer.requests']).toBe(8 * run.counters['coalescer.requests']);
    expect(run.simdEfficiency).toBe(narrow.simdEfficiency);
  });

  it('loses to narrow warps where each thread has its own line', () => {
    const job = kernel(
      `${ADDRESS} mul.wide.u32 %rd1, %r0, 64; add.u64 %rd1, %rd1, %rd0;
       ${'ld.global.u32 %r4, [%rd1];'.repeat(10)} exit;`,
      { block: 64 },
    );
    const [run, narrow] = ['dwr', 'pdom:warp-size=8'].map((design) => onPreset(job, design).result);
    expect(run.cycles).toBeGreaterThan(narrow.cycles);
    expect(run.counters['coalescer.requests']).toBe(narrow.counters['coalescer.requests']);
  });

  it('takes a partner at a block barrier as arrived', () => {
    const job = kernel(
      `${ADDRESS} setp.ge.u32 %p1, %r0, 8; @%p1 bra WORK; ld.global.u32 %r4, [%rd1]; bra SYNC;
       WORK: ${arm(1, 5)} SYNC: bar.sync 0; exit;`,
      { block: 16 },
    );
    const run = onPreset(job, PAIRS);
    expect(issuesOf(run, 'ld.global')[0].cycle - issuesOf(run, 'bar.sync')[0].cycle).toBe(2);
    expect(countersOf(run, 'dwr')).toMatchObject({ mismatches: 0, timeouts: 0 });
  });

  it('gives up on a partner that spins until it goes on', () => {
    const job = kernel(
      `${ADDRESS} setp.ge.u32 %p1, %r0, 8; @%p1 bra SPIN;
       ld.global.u32 %r4, [%rd1]; st.volatile.shared.u32 [flag], 1; exit;
       SPIN: ld.volatile.shared.u32 %r4, [flag]; setp.eq.u32 %p2, %r4, 0; @%p2 bra SPIN; exit;`,
      { block: 16, before: '.shared .u32 flag;' },
    );
    expect(countersOf(onPreset(job, `${PAIRS}:timeout=500`), 'dwr')).toMatchObject({
      timeouts: 1,
      partnerWaitCycles: 500,
    });
  });

  it('keeps lockstep only on 32 lanes, and says when it has no partners', () => {
    const job = kernel('exit;', { lockstep: true });
    expect(onPreset(job, 'dwr').result.status).toBe('not-applicable');
    expect(trace(job, 'dwr:largest=32').result.notes).toEqual([expect.stringMatching('partner')]);
  });

  it.each([
    'dwr:largest=16@warp-resizing',
    'dwr:largest=32:ignore-entries=0:sync-cost=0@tesla',
    'dwr:timeout=10@warp-resizing',
    ...['4', '8', '16', '64'].map((size) => `pdom:warp-size=${size}@warp-resizing`),
  ])('conforms as %s', (design) => expectRandomKernelsToConform(design, 8));
});
