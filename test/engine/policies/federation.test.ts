import { describe, expect, it } from 'vitest';
import { defineJob } from '../../../engine/study/workload';
import { expectRandomKernelsToConform } from '../../support/conformance';
import { kernel } from '../../support/kernels';
import { runJob } from '../../support/run';
import { DATA, FIXED_MISSES, lines, runScalar } from '../../support/scalar-cores';

// With its two extra stages, a pair issues its first instructions in cycle 8, and the lightweight
// core in 6. A guarded return keeps anything else from being ready while an example runs.
const run = (body, settings = '', options = {}) =>
  runScalar(`federation:switch-cycles=0${settings}`, body, options);
const independent = lines(23, (i) => `mov.u32 %r${i}, ${i};`);

describe('a pair', () => {
  const example = (source) =>
    `mov.u32 %r1, 1; mov.u32 %r2, 1; setp.eq.u32 %p0, ${source}, 1; @%p0 ret;`;

  it('idles for a cycle while a result crosses from core 1', () => {
    // A and B issue in 8, C in 10 and the return in 11.
    expect(run(example('%r2'))).toMatchObject({ cycles: 13, secondCoreIssues: 1 });
    expect(run(example('%r1')).cycles).toBe(12);
    expect(run(example('%r2'), ':copy-cycles=0').cycles).toBe(12);
    expect(run(example('%r2'), ':copy-cycles=0:extra-stages=0').cycles).toBe(10);
    expect(runScalar('lightweight-ooo', example('%r2')).cycles).toBe(10);
  });

  it('takes two cycles over two loads, both on core 0', () => {
    const body = `ld.shared.u32 %r1, [s]; ld.shared.u32 %r2, [s+4];
      setp.eq.u32 %p0, %r1, %r2; @%p0 ret;`;
    expect(runScalar('lightweight-ooo', body).cycles).toBe(11);
    expect(run(body)).toMatchObject({ cycles: 11 + 2 + 1, secondCoreIssues: 0 });
  });

  it('stalls the second of two instructions that read a bank three times', () => {
    // Registers are numbered as they first appear, which puts %r0 and %r3 in bank 0.
    const body = (other) => `mad.lo.u32 %r10, %r0, %r1, %r2; add.u32 %r11, ${other}, %r0;`;
    expect(run(body('%r3')).bankConflicts).toBe(1);
    expect(run(body('%r1')).bankConflicts).toBe(0);
    expect(run(body('%r3'), ':bank-conflicts=off').bankConflicts).toBe(0);
  });

  it('stalls an instruction whose result would meet another at a bank', () => {
    // The first and fifth results go to bank 0, both in cycle 11.
    const body = `mul.lo.u32 %r1, %r0, 3; ${lines(4, (i) => `mov.u32 %r${i + 2}, 0;`)}`;
    expect(run(body).bankConflicts).toBe(1);
  });

  it('issues two a cycle in order too', () => {
    // From cycle 6, since an in-order pipeline is two stages shorter.
    expect(run(independent, ':order=in-order')).toMatchObject({
      cycles: 6 + 12,
      secondCoreIssues: 12,
    });
    // Here C waits for B's copy.
    expect(run(example('%r2'), ':order=in-order').cycles).toBe(10);
    expect(run(example('%r2'), ':order=in-order:copy-cycles=0').cycles).toBe(9);
  });

  it('issues four a cycle from dual-issue cores, but one load', () => {
    expect(run(independent, ':width=4')).toMatchObject({ cycles: 10 + 5, secondCoreIssues: 12 });
    const loads = lines(8, (i) => `ld.shared.u32 %r${i}, [s];`);
    expect(run(loads, ':width=4').cycles).toBe(8 + 7 + 2 + 1);
  });

  it('holds in its merged L1 what one core cannot', () => {
    const twiceOver12KiB = `${DATA} AGAIN: mov.u64 %rd1, 0;
      NEXT: add.u64 %rd2, %rd0, %rd1; ld.global.u32 %r1, [%rd2]; add.u64 %rd1, %rd1, 32;
      setp.lt.u64 %p0, %rd1, 12288; @%p0 bra NEXT;
      not.pred %p1, %p1; @%p1 bra AGAIN;`;
    const options = { set: FIXED_MISSES, data: 3072 };
    expect(run(twiceOver12KiB, '', options)['l1.misses']).toBe(384);
    expect(run(twiceOver12KiB, ':merge-caches=off', options)['l1.misses']).toBe(768);
  });

  it('can pay for the distance to its merged L1', () => {
    const body = `${DATA} ld.global.u32 %r1, [%rd0];`;
    expect(run(body, ':merged-l1-cycles=1').cycles).toBe(run(body).cycles + 1);
  });

  it('reports the fetches of its merged instruction cache', () => {
    const result = run(independent, '', { set: ['memory.model=fixed'] });
    expect([result['fetch.misses'], result['fetch.accesses']]).toEqual([3, 12 + 3]);
  });
});

describe('when to federate', () => {
  const work = `${DATA} mov.u32 %r3, %ctaid.x; mad.wide.u32 %rd0, %r3, 512, %rd0;
    ${lines(4, (i) => `ld.global.u32 %r1, [%rd0+${128 * i}]; add.u32 %r2, %r2, %r1;`)}`;
  const withThreads = (grid, federate) =>
    run(work, `:federate=${federate}`, { grid, set: FIXED_MISSES });

  it('wins with one thread, whose misses overlap', () => {
    const [joined, apart] = [withThreads(1, 'always'), withThreads(1, 'never')];
    expect([joined.federatedLaunches, apart.federatedLaunches]).toEqual([1, 0]);
    expect(apart.issueSlots.idle).toBeGreaterThan(apart.cycles);
    expect(joined.cycles).toBeLessThan(apart.cycles / 3);
  });

  it('loses with eight, having given up seven contexts', () => {
    const [joined, apart] = [withThreads(8, 'always'), withThreads(8, 'never')];
    expect(joined.cycles).toBeGreaterThan(2 * apart.cycles);
    expect(joined.issueSlots.memory).toBeGreaterThan(2 * apart.issueSlots.memory);
    expect(apart.cycles).toBe(runScalar('in-order', work, { grid: 8, set: FIXED_MISSES }).cycles);
    expect(apart.notes).toContain('federation: No launch was federated, so the cores ran apart.');
  });

  it('decides at each launch, and pays for each change', () => {
    const { ptx, fileName } = kernel('ret;');
    const job = defineJob({
      ptx,
      fileName,
      run(gpu) {
        const data = gpu.allocate('data', 'u32', 1);
        for (const threads of [1, 1, 2, 1]) {
          gpu.launch({ kernel: 'test', grid: [threads], block: [1], args: [data] });
        }
        return {};
      },
    });
    const options = { machine: 'scalar-pair', set: ['memory.model=perfect'] };
    const { result } = runJob(job, 'federation:federate=auto', options);
    expect(result.counters).toMatchObject({
      'federation.federatedLaunches': 3,
      'federation.modeSwitches': 3,
    });
    expect(result.cycles).toBe(3 * 100 + 3 * 10 + 5);
  });

  it('needs a pair, and says when a core is left over', () => {
    expect(() => run('', '', { set: ['sm.count=1'] })).toThrow(/joins cores in pairs/);
    expect(run('', '', { set: ['sm.count=3'] }).notes.join()).toMatch(/no partner/);
  });
});

it.each([
  'federation:order=in-order',
  'federation:checkpoints=2:targets=decode',
  'federation:width=4@dual-issue-pair',
  'federation:width=4:order=in-order',
  'federation:federate=auto:memory-order=lsq',
])('%s computes what pdom does', (design) => expectRandomKernelsToConform(design, 8));
