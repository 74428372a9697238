import { describe, expect, it } from 'vitest';
import { expectRandomKernelsToConform } from '../../support/conformance';
import { kernel, SIMPLE, trace } from '../../support/kernels';
import * as paths from '../../support/paths';
import { runJob } from '../../support/run';

const { PROLOGUE, countersOf, mark, maskOf, slowMemory, visits } = paths;
const ID = 'convergence-barriers';
const own = (run) => countersOf(run, ID);
const markers = ({ issues }) =>
  issues.filter(({ text }) => /^(bs|yield)/.test(text)).map((one) => `${one.text}:${maskOf(one)}`);

/** Each thread takes the lock at word 0, adds 1 to word 1, and releases it after the loop. */
const spinLock = (copy = 'mov.u32 %r4, %r1;') =>
  kernel(
    `${PROLOGUE} .local .u32 seen;
    SPIN: atom.global.cas.b32 %r1, [%rd0], 0, 1; ${copy} setp.ne.u32 %p0, %r4, 0; @%p0 bra SPIN;
    ld.volatile.global.u32 %r2, [%rd0+4]; add.u32 %r2, %r2, 1; st.volatile.global.u32 [%rd0+4], %r2;
    membar.gl; atom.global.exch.b32 %r3, [%rd0], 0; ret;`,
    { block: 64 },
  );
const LIMITED = { set: SIMPLE, maxCycles: 300_000 };

describe(ID, () => {
  it.each([ID, 'subwarp', '@volta'])('completes a spin lock within a warp under %s', (design) => {
    const { result, outputs } = runJob(spinLock(), design, LIMITED);
    expect([result.status, outputs.data[1]]).toEqual(['unchecked', 64]);
  });

  it('releases each lock holder but the last of its warp early, where pdom spins for ever', () => {
    expect(own(runJob(spinLock(), ID, LIMITED)).earlyReleases).toBe(62);
    expect(runJob(spinLock(), 'pdom', LIMITED).result.reason).toMatch(/livelock/);
  });

  it('ends a spin that the pass cannot see, once its patience runs out', () => {
    const hidden = spinLock('st.local.u32 [seen], %r1; ld.local.u32 %r4, [seen];');
    const run = trace(hidden, `${ID}:patience=4`, LIMITED);
    expect(run.outputs.data[1]).toBe(64);
    expect(run.issues.some(({ text }) => text === 'yield')).toBe(false);
  });

  it('runs a kernel that needs lockstep, unless it has a loop that yields', () => {
    const status = (job) => runJob({ ...job, lockstep: true }, ID, LIMITED).result.status;
    expect([status(paths.shortCircuit(2)), status(spinLock())]).toEqual([
      'unchecked',
      'not-applicable',
    ]);
  });

  it('does not lose patience over what a whole warp polled', () => {
    const job = kernel(
      `${PROLOGUE} ${paths.repeat('ld.volatile.global.u32 %r1, [%rd0];', 8)}
      setp.eq.u32 %p0, %r0, 0; @%p0 bra C; bra J; C: bra J; ${mark('J')} ret;`,
      { block: 4 },
    );
    expect(visits(trace(job, `${ID}:patience=4`).issues)).toEqual(['J:1111']);
  });

  it('sets one barrier for branches that share a post-dominator', () => {
    const run = trace(paths.shortCircuit(2), ID);
    expect(visits(run.issues).join(' ')).toBe('A:1111 B:0111 X:0100 X:1000 Y:0011 Z:1111');
    expect(markers(run)).toEqual(['bssy:1111', 'bsync:0100', 'bsync:1000', 'bsync:0011']);
    expect(own(run)).toMatchObject({
      barrierInstructions: 4,
      failedSyncs: 2,
      selections: 2,
      mostSubwarps: 3,
      earlyReleases: 0,
    });
  });

  it('sets the barrier of a loop once, and does not yield for an atomic that only counts', () => {
    const job = kernel(
      `${PROLOGUE} mov.u32 %r1, 0;
      L: atom.global.add.u32 %r2, [%rd0], 1; add.u32 %r1, %r1, 2; setp.le.u32 %p0, %r1, %r0;
      @%p0 bra L; ${mark('E')} ret;`,
      { block: 4 },
    );
    const run = trace(job, ID);
    expect(markers(run)).toEqual(['bssy:1111', 'bsync:1100', 'bsync:0011']);
    expect(visits(run.issues)).toEqual(['E:1111']);
  });

  it('rejoins at each depth of a recursion', () => {
    const before = `.func down(.reg .u32 n) { .reg .pred p; .reg .u32 m, %r31;
      setp.eq.u32 p, n, 0; @p bra J; sub.u32 m, n, 1; call down, (m); ${mark('J')} ret; }`;
    const job = kernel(`${PROLOGUE} call down, (%r0); ret;`, { block: 4, before });
    expect(visits(trace(job, ID).issues)).toEqual(['J:0001', 'J:0011', 'J:0111', 'J:1111']);
  });

  it('pays for its instructions and its selections, and so loses to pdom on a plain branch', () => {
    const cycles = (design) => trace(paths.shortCircuit(2), design).result.cycles;
    expect(cycles(ID)).toBeGreaterThan(cycles('pdom'));
    expect(cycles(`${ID}:switch-latency=16`) - cycles(ID)).toBe(2 * 10);
  });

  it('counts the cycles that a load leaves the SM idle', () => {
    const run = trace(paths.missOnOneSide(), ID, { set: slowMemory() });
    const load = run.issues.findIndex(({ text }) => text.startsWith('ld.global'));
    const gap = run.issues[load + 1].cycle - run.issues[load].cycle - 1;
    expect(gap - own(run).exposedLoadStalls).toBeGreaterThanOrEqual(0);
    expect(gap - own(run).exposedLoadStalls).toBeLessThanOrEqual(2);
  });

  it("waits for another subwarp's load only with one scoreboard for the warp", () => {
    const job = kernel(
      `${PROLOGUE} setp.eq.u32 %p0, %r0, 0; @%p0 bra B; ld.global.u32 %r1, [%rd0]; bra J;
      B: ld.global.u32 %r1, [%rd0+512]; J: add.u32 %r1, %r1, 1; ret;`,
    );
    const cycles = (design) => trace(job, design, { set: slowMemory(400) }).result.cycles;
    expect(cycles(ID) - cycles(`${ID}:scoreboard=subwarp`)).toBeGreaterThan(350);
  });

  it.each(['scoreboard=subwarp', 'patience=1'])('conforms with %s', (variant) =>
    expectRandomKernelsToConform(`${ID}:${variant}`, 8),
  );
});
