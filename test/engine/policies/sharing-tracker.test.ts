import { describe, expect, it } from 'vitest';
import { storageBytes } from '../../../engine/policies/memory/sharing-tracker/table';
import { resolveDesign } from '../../../engine/study/design';
import { expectRandomKernelsToConform } from '../../support/conformance';
import { kernel, trace } from '../../support/kernels';

const TURN = 2000;

/** Each step is `[core, byte offset]`: a load, made long after the one before has returned. */
function script(steps, load = 'ld.global.u32') {
  const body = steps.map(
    ([core, offset], step) => `setp.ne.u32 %p0, %r0, ${core}; @%p0 bra PAST${step};
      WAIT${step}: mov.u32 %r1, %clock; setp.lt.u32 %p1, %r1, ${(step + 1) * TURN}; @%p1 bra WAIT${step};
      ${load} %r2, [%rd0+${offset}]; add.u32 %r3, %r3, %r2; PAST${step}:`,
  );
  const grid = Math.max(...steps.map(([core]) => core)) + 1;
  return kernel(`ld.param.u64 %rd0, [data]; mov.u32 %r0, %ctaid.x; ${body.join('\n')} ret;`, {
    grid,
    data: 1 << 16,
  });
}

function run(steps, design, { machine = 'sharing-tracker', set = [], load = undefined } = {}) {
  const { issues, result } = trace(script(steps, load), design, { machine, set });
  const cycles = (text) =>
    issues.filter((one) => one.text.startsWith(text)).map((one) => one.cycle);
  const used = cycles('add.u32');
  return { ...result, waits: cycles('ld.global').map((cycle, step) => used[step] - cycle) };
}

/** Each L1 is one line, so that reading another evicts it. */
const ONE_LINE = ['l1.bytes=64', 'l1.ways=1'];

describe('sharing-tracker', () => {
  it("has the size of the thesis's Table 6.2", () => {
    expect(storageBytes({ entries: 128 * 1024, ways: 8, tagBits: 10 }, 32)).toBe(256 * 1024);
    const { counters } = run([[0, 0]], 'sharing-tracker', {
      machine: 'sharing-tracker-private-l2',
    });
    expect(counters['sharing-tracker.storageBytes']).toBe(256 * 1024);
  });

  it('follows the worked example', () => {
    // With 2 sets and 10 bits of tag, Y is 2048 lines after X. Core 3 must hold both.
    const [X, Y] = [0, 2048 * 64];
    const evict = (core) => [
      [core, 128 + core * 256],
      [core, 256 + core * 256],
    ];
    const steps = [
      [0, X],
      [1, X],
      ...evict(0),
      [2, X],
      ...evict(2),
      [3, X],
      [3, Y],
      [4, Y],
      [5, X],
    ];
    const set = ['l1.bytes=128', 'l1.ways=2'];
    const { waits, counters } = run(steps, 'sharing-tracker:coverage-kib=1', { set });
    const remote = waits.flatMap((wait, step) => (wait < 200 ? [step] : []));
    expect(remote).toEqual([1, 4, 9]);
    expect(waits[10]).toBeGreaterThan(waits[0] + 40);
    expect(counters).toMatchObject({
      'sharing-tracker.lookups': 11,
      'sharing-tracker.remoteHits': 3,
      'sharing-tracker.selfMatches': 1,
      'sharing-tracker.failedProbes': 1,
      'sharing-tracker.evictionNotices': 2,
      'sharing-tracker.invalidations': 1,
    });
    const fullTags = run(steps, 'sharing-tracker:coverage-kib=1:tag-bits=30', { set });
    expect(fullTags.counters['sharing-tracker.failedProbes']).toBe(0);
    expect(fullTags.counters['sharing-tracker.remoteHits']).toBe(4);
  });

  const shared = [0, 0, 1, 2].map((core) => [core, 0]);

  it("wins where cores read one line, in the thesis's 100 cycles for 500", () => {
    const base = run(shared, 'pdom');
    const tracked = run(shared, 'sharing-tracker');
    const beyondHit = ({ waits }) => waits.map((wait) => wait - waits[1]);
    expect(beyondHit(base)).toEqual([500, 0, 500, 500]);
    expect(beyondHit(tracked)).toEqual([510, 0, 100, 100]);
    expect([base.counters['dram.bytes'], tracked.counters['dram.bytes']]).toEqual([192, 64]);
    // For each remote hit: a probe to the source, and the line from it.
    const more = (name) => tracked.counters[name] - base.counters[name];
    expect([more('crossbar.replyFlits'), more('crossbar.requestFlits')]).toEqual([2, 4]);
  });

  it('loses the time of a lookup where nothing is shared', () => {
    const apart = [0, 1, 2].map((core) => [core, core * 64]);
    const tracked = run(apart, 'sharing-tracker');
    expect(tracked.cycles).toBe(run(apart, 'pdom').cycles + 10);
    expect(run(apart, 'sharing-tracker:latency=40').cycles).toBe(tracked.cycles + 30);
    expect(tracked.counters['sharing-tracker.remoteHits']).toBe(0);
  });

  it('follows a private L2, which keeps what the L1 evicts', () => {
    const steps = [0, 64, 128]
      .map((offset) => [0, offset])
      .concat([
        [0, 64],
        [1, 0],
      ]);
    const machine = 'sharing-tracker-private-l2';
    const { waits, counters } = run(steps, 'sharing-tracker', { machine, set: ONE_LINE });
    expect(waits[3] - run(shared, 'pdom').waits[1]).toBe(20);
    expect(counters).toMatchObject({
      'privateL2.accesses': 5,
      'privateL2.misses': 4,
      'sharing-tracker.remoteHits': 1,
      'sharing-tracker.evictionNotices': 0,
    });
  });

  it('saves no DRAM traffic before a shared L2, and says so', () => {
    const machine = 'sharing-tracker-shared-l2';
    const base = run(shared, 'pdom', { machine });
    const { counters, notes } = run(shared, 'sharing-tracker', { machine });
    expect(base.waits.map((wait) => wait - base.waits[1])).toEqual([500, 0, 100, 100]);
    expect(counters['sharing-tracker.remoteHits']).toBe(2);
    expect(counters['dram.bytes']).toBe(base.counters['dram.bytes']);
    expect(notes).toEqual([expect.stringContaining('shared L2')]);
  });

  it('is passed by loads that bypass the L1', () => {
    const { counters } = run(shared, 'sharing-tracker', { load: 'ld.global.cg.u32' });
    expect(counters['sharing-tracker.lookups']).toBe(0);
  });

  it.each([
    ['memory.model=fixed', /needs memory.model=detailed/],
    ['privateL2.bytes=1000', /privateL2.bytes \(1000\) must be a whole number of sets/],
    ['privateL2.bytes=64k l1.bytes=0', /needs an L1/],
  ])('refuses %s', (settings, message) => {
    const choice = { base: 'fermi', overrides: settings.split(' ') };
    expect(() => resolveDesign('sharing-tracker', choice)).toThrow(message);
  });

  it.each(['0', '2k'])('conforms with tiny caches and a private L2 of %s', (bytes) => {
    const set = [
      'sm.count=3',
      'l1.bytes=512',
      'crossbar.bufferFlits=1',
      `privateL2.bytes=${bytes}`,
    ];
    expectRandomKernelsToConform('sharing-tracker:tag-bits=1', 8, set);
  });
});
