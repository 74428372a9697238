import { describe, expect, it } from 'vitest';
import { slipStep } from '../../../engine/policies/divergence/diverge-on-miss/slip-controller';
import { expectRandomKernelsToConform } from '../../support/conformance';
import { kernel, trace } from '../../support/kernels';
import {
  countersOf,
  mark,
  maskOf,
  PROLOGUE,
  repeat,
  slowMemory,
  visits,
} from '../../support/paths';
import { runJob } from '../../support/run';

const LATENCY = 400;
const FIXED = 'diverge-on-miss:slip=fixed';
const BLOCKING = [...slowMemory(LATENCY), 'sm.dependences=block-on-miss'];
const blocking = (job, design) => trace(job, design, { set: BLOCKING });
const own = (run) => countersOf(run, 'diverge-on-miss');
const latencies = (run) => Math.floor(run.result.cycles / LATENCY);

/**
 * In iteration %r1, a thread reads a line of its own if `misses` sets %p0, and otherwise one that
 * was loaded before the loop.
 */
function loop(threads: number, iterations: number, misses: string, rest = '') {
  return kernel(
    `${PROLOGUE} ld.global.u32 %r2, [%rd0]; mov.u32 %r1, 0;
    L: ${misses} mad.lo.u32 %r3, %r1, ${threads}, %r0; add.u32 %r3, %r3, 1; selp.u32 %r3, %r3, 0, %p0;
    mul.wide.u32 %rd1, %r3, 128; add.u64 %rd1, %rd0, %rd1;
    ld.global.u32 %r4, [%rd1]; add.u32 %r2, %r2, %r4; ${rest}
    add.u32 %r1, %r1, 1; setp.lt.u32 %p1, %r1, ${iterations}; @%p1 bra L;
    ${mark('E')} ret;`,
    { block: threads, data: 32 * (threads * iterations + 1) + 1024 },
  );
}
const IN_TURN = 'setp.eq.u32 %p0, %r0, %r1;';
const FIRST_ALWAYS = 'setp.eq.u32 %p0, %r0, 0;';

describe('diverge-on-miss', () => {
  it('issues the worked example in its order, with its counters', () => {
    const run = blocking(loop(2, 2, IN_TURN), `${FIXED}:max-slip=2`);
    const steps = run.issues
      .filter(({ text }) => /^ld.global.u32 %r4|^ld.replay|^add.u32 %r2|bra/.test(text))
      .map((issue) => {
        const name = /replay|ld(?!\.replay)|add|bra/.exec(issue.text)![0];
        return `${name} ${maskOf(issue, 2)} ${/slip (.*)/.exec(issue.state)?.[1] ?? '0,0'}`;
      });
    expect(steps).toEqual([
      'ld 11 0,0',
      'add 01 0,1',
      'bra 01 0,1',
      'ld 01 0,1',
      'replay 10 0,1',
      'add 10 0,0',
      'bra 10 0,0',
      'ld 10 0,0',
      'add 11 0,0',
      'bra 11 0,0',
    ]);
    expect(own(run)).toMatchObject({
      slips: 2,
      parkedLanes: 2,
      replays: 1,
      rejoins: 1,
      largestSlip: 1,
    });
    expect(visits(run.issues, 2)).toEqual(['E:11']);
  });

  it('overlaps misses that lanes meet in different iterations', () => {
    const [before, after] = ['pdom', FIXED].map((design) => blocking(loop(4, 4, IN_TURN), design));
    expect([latencies(before), latencies(after)]).toEqual([6, 3]);
    expect(own(after).slips).toBe(4);
  });

  it('only adds issues when the same lane always misses', () => {
    const [before, after] = ['pdom', FIXED].map((d) => blocking(loop(4, 4, FIRST_ALWAYS), d));
    expect(after.result.cycles).toBeGreaterThan(before.result.cycles * 0.98);
    expect(after.result.warpInstructions).toBeGreaterThan(before.result.warpInstructions * 1.5);
    expect(own(after).largestSlip).toBe(4);
  });

  it('holds the lanes that reach the limit', () => {
    const run = blocking(loop(4, 8, FIRST_ALWAYS), `${FIXED}:max-slip=2`);
    expect(own(run)).toMatchObject({ largestSlip: 2, limitHolds: 6 });
    expect(visits(run.issues)).toEqual(['E:1111']);
  });

  it('blocks at every miss with a limit of 0', () => {
    const run = blocking(loop(4, 4, IN_TURN), `${FIXED}:max-slip=0`);
    expect(own(run)).toMatchObject({ slips: 0, limitBlocks: 4 });
    expect(latencies(run)).toBe(6);
  });

  it('blocks at a second load when the table has one entry', () => {
    const job = loop(4, 1, FIRST_ALWAYS, 'ld.global.u32 %r5, [%rd0+2048];');
    expect(own(blocking(job, `${FIXED}:entries=1`))).toMatchObject({ slips: 1, tableFull: 1 });
    expect(own(blocking(job, FIXED))).toMatchObject({ slips: 2, tableFull: 0 });
  });

  it('lets the parked lanes catch up before a barrier', () => {
    const { issues } = blocking(loop(4, 4, IN_TURN, 'bar.sync 0;'), FIXED);
    const barriers = issues.filter(({ text }) => text.startsWith('bar'));
    expect(barriers.map((issue) => maskOf(issue))).toEqual(Array(4).fill('1111'));
  });

  it.each([
    [0.04, 0, -1],
    [0.5, 1.01, -1],
    [0.07, 0, 0],
    [0.5, 0.95, 0],
    [0.5, 0.5, 1],
  ])('with %f idle and %f of its bandwidth, moves the limit by %i', (idle, bandwidth, step) => {
    expect(slipStep(idle, bandwidth)).toBe(step);
  });

  it('raises the limit while latency bounds the core', () => {
    const run = blocking(loop(4, 8, FIRST_ALWAYS), 'diverge-on-miss:period=1000:max-slip=0');
    expect(own(run)).toMatchObject({ periods: 4, raised: 4, lowered: 0 });
    expect(Math.floor(run.result.cycles / 1000)).toBe(4);
    expect(own(run).slips).toBeGreaterThan(0);
    expect(run.result.notes).toBeUndefined();
  });

  it('lowers it to 0 while the ALUs do', () => {
    const job = kernel(`${repeat('add.u32 %r1, %r1, 1;', 100)} ret;`, { block: 512 });
    const set = ['sm.count=1'];
    const run = runJob(job, 'diverge-on-miss:period=200:max-slip=3', {
      machine: 'diverge-on-miss',
      set,
    });
    expect(own(run)).toMatchObject({ periods: 8, raised: 0, lowered: 3 });
  });

  it('lowers it on a core that takes more than its share of the bandwidth', () => {
    const job = loop(256, 4, 'setp.ge.u32 %p0, %r0, 0;');
    const moves = (cores) => {
      const options = { machine: 'diverge-on-miss', set: [`sm.count=${cores}`] };
      const { raised, lowered } = own(runJob(job, 'diverge-on-miss:period=1000', options));
      return [raised > 0, lowered > 0];
    };
    expect([moves(1), moves(32)]).toEqual([
      [true, false],
      [false, true],
    ]);
  });

  it('says when a run was too short to adapt', () => {
    const { result } = blocking(loop(2, 2, IN_TURN), 'diverge-on-miss');
    expect(result.notes).toEqual([expect.stringMatching(/never adapted/)]);
  });

  it.each(['slip=fixed:max-slip=1:entries=1', 'period=2000@diverge-on-miss'])(
    'conforms with %s',
    (variant) => expectRandomKernelsToConform(`diverge-on-miss:${variant}`, 8),
  );
});
