import { describe, expect, it } from 'vitest';
import { expectRandomKernelsToConform } from '../../support/conformance';
import { kernel, trace } from '../../support/kernels';
import { IDEAL_FETCH, work } from '../../support/scheduling';

const set = [
  'sm.count=1',
  'memory.model=fixed',
  'l1.mshrs=1',
  'constantCache.bytes=0',
  ...IDEAL_FETCH,
];

/** Line 0 is brought in. Then three misses want the one MSHR, with `last` behind them. */
const behindMisses = (last, after = '') =>
  kernel(`ld.param.u64 %rd0, [data]; ld.global.u32 %r1, [%rd0]; add.u32 %r2, %r1, 1;
    ld.global.u32 %r3, [%rd0+128]; ld.global.u32 %r4, [%rd0+256]; ld.global.u32 %r5, [%rd0+384];
    ${last} ${after} ret;`);

const run = (job, design) => trace(job, design, { set }).result;

describe('load-queues', () => {
  const hit = behindMisses('ld.global.u32 %r1, [%rd0];', work(60));

  it('wins where a hit waits behind misses that have no MSHR', () => {
    const base = run(hit, 'pdom');
    const { cycles, counters } = run(hit, 'load-queues');
    expect(base.cycles - cycles).toBeGreaterThan(390);
    expect(counters).toMatchObject({
      'load-queues.waitingLoads': 2,
      'load-queues.overtakes': 1,
      'l1.stallCycles': 0,
      'l1.misses': base.counters['l1.misses'],
    });
  });

  it('holds up the pipeline when the queue is full', () => {
    const { counters } = run(hit, 'load-queues:entries=2');
    expect(counters['l1.stallCycles']).toBeGreaterThan(190);
  });

  it('gains nothing where every load misses', () => {
    const misses = behindMisses('ld.global.u32 %r1, [%rd0+512];', work(60));
    const { cycles, counters } = run(misses, 'load-queues');
    expect(cycles).toBe(run(misses, 'pdom').cycles);
    expect(counters['load-queues.overtakes']).toBe(0);
  });

  it.each([
    [384, 0],
    [512, 1],
  ])('lets a store to byte %i pass the waiting loads %i times', (offset, passes) => {
    const { counters } = run(behindMisses(`st.global.u32 [%rd0+${offset}], %r2;`), 'load-queues');
    expect(counters['load-queues.overtakes']).toBe(passes);
  });

  it.each(['load-queues:entries=2', 'load-queues+dws'])('%s conforms with one MSHR', (design) => {
    expectRandomKernelsToConform(design, 8, ['sm.count=1', 'l1.mshrs=1', 'l1.bytes=512']);
  });
});
