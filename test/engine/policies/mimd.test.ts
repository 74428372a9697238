import { describe, expect, it } from 'vitest';
import {
  byCycle,
  diamond,
  expectLanesToAddUp,
  FED,
  independent,
  threadsIn,
} from '../../support/co-issue';
import { expectRandomKernelsToConform } from '../../support/conformance';
import { kernel, SIMPLE, trace } from '../../support/kernels';
import { countersOf, PROLOGUE } from '../../support/paths';
import { runJob } from '../../support/run';

const uneven = (split: number, block: number) =>
  diamond(independent(60), independent(60), split, 32, { block });

describe('mimd', () => {
  it('issues both sides of a branch in one cycle', () => {
    const run = trace(uneven(16, 32), 'mimd', { set: FED });
    const shared = byCycle(run.issues).filter((cycle) => cycle.length > 1);
    expect(shared.length).toBeGreaterThanOrEqual(55);
    expect(new Set(shared.map(threadsIn))).toEqual(new Set([32]));
    expect(countersOf(run, 'mimd')).toMatchObject({ sharedIssues: shared.length, mostBundles: 2 });
  });

  it('fills the lanes when bundles do not fit them evenly', () => {
    const job = uneven(20, 512);
    const [bound, pdom] = ['mimd', 'pdom'].map((design) => runJob(job, design, { set: FED }));
    expect(bound.result.threadInstructions).toBe(pdom.result.threadInstructions);
    expect(bound.result.laneUtilization).toBeGreaterThan(0.95);
    expect(pdom.result.laneUtilization).toBeLessThan(0.55);
    expectLanesToAddUp(bound, 32);
  });

  it('charges the lanes that it cannot fill to stalls, not to divergence', () => {
    const chain = 'add.u32 %r3, %r3, 1; '.repeat(50);
    const run = runJob(diamond(chain, '', 1), 'mimd', { set: FED });
    const { issueSlots, simdEfficiency } = run.result;
    expect([issueSlots.divergence, issueSlots.aluBusy, simdEfficiency]).toEqual([0, 0, 1]);
    expect(issueSlots.dependence).toBeGreaterThan(49 * (10 * 32 - 1) - 32);
    expectLanesToAddUp(run, 32);
  });

  it('takes as long as pdom where nothing diverges', () => {
    const job = kernel(`${PROLOGUE} ${independent(40)} ret;`, { block: 256 });
    const [bound, pdom] = ['mimd:free-fetch=false', 'pdom'].map((design) =>
      runJob(job, design, { set: SIMPLE }),
    );
    expect(bound.result.cycles).toBe(pdom.result.cycles);
    expect(countersOf(bound, 'mimd')).toEqual({ sharedIssues: 0, merges: 0, mostBundles: 1 });
  });

  it('joins bundles that are ready at one PC', () => {
    const job = kernel(
      `${PROLOGUE} setp.lt.u32 %p0, %r0, 8; @%p0 bra JOIN; ${independent(30)}
      JOIN: bar.sync 0; mov.u32 %r2, 7; ret;`,
    );
    const run = trace(job, 'mimd', { set: FED });
    const after = run.issues.filter(({ text }) => /%r2,\s*7/.test(text));
    expect(after.map(({ threads }) => threads.length)).toEqual([32]);
    expect(countersOf(run, 'mimd').merges).toBe(1);
  });

  it('coalesces less once threads have drifted apart', () => {
    const job = kernel(
      `${PROLOGUE} setp.lt.u32 %p0, %r0, 8; @%p0 bra JOIN; ${independent(30)}
      JOIN: ld.global.u32 %r2, [%rd0]; ret;`,
    );
    const requests = (design: string) =>
      runJob(job, design, { set: FED }).result.counters['coalescer.requests'];
    expect([requests('pdom'), requests('mimd')]).toEqual([1, 2]);
  });

  it('does not apply to a kernel that relies on lockstep', () => {
    expect(runJob(kernel('ret;', { lockstep: true }), 'mimd').result.status).toBe('not-applicable');
  });

  it.each(['sm.simdWidth=8', 'sm.simdWidth=64', 'sm.dependences=one-in-flight'])(
    'conforms with %s',
    (setting) => expectRandomKernelsToConform('mimd+lrr', 6, ['sm.count=1', setting]),
  );
});
