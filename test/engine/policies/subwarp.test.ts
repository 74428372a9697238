import { describe, expect, it } from 'vitest';
import { expectRandomKernelsToConform } from '../../support/conformance';
import { kernel, trace } from '../../support/kernels';
import { countersOf, missOnOneSide, PROLOGUE, repeat, slowMemory } from '../../support/paths';

const LATENCY = 600;
const BASELINE = 'convergence-barriers';
const ON_STALL = 'subwarp:yield-after=0';
const slow = (job, design) => trace(job, design, { set: slowMemory(LATENCY) });
const own = (run) => countersOf(run, 'subwarp');
const latencies = (run) => Math.floor(run.result.cycles / LATENCY);

describe("the paper's Figure 9", () => {
  const job = kernel(
    `${PROLOGUE} setp.eq.u32 %p0, %r0, 0;
    @%p0 bra ELSE;
    ld.global.u32 %r2, [%rd0]; mul.lo.u32 %r10, %r5, 3; mul.lo.u32 %r2, %r2, %r10; bra SYNC;
    ELSE: ld.global.u32 %r1, [%rd0+512]; add.u32 %r1, %r1, %r3; bra SYNC;
    SYNC: mov.u32 %r4, 0; ret;`,
    { block: 2 },
  );
  /** The figure numbers its lines from the BSSY. */
  const lines = ({ issues }) => issues.map(({ pc }) => pc - 2).filter((pc) => pc > 2 && pc <= 10);

  it.each([
    [BASELINE, [3, 4, 5, 6, 10, 7, 8, 9, 10], 2],
    [ON_STALL, [3, 4, 7, 5, 6, 10, 8, 9, 10], 1],
    ['subwarp', [3, 7, 4, 5, 6, 10, 8, 9, 10], 1],
  ])('is run in its order by %s', (design, order, exposed) => {
    const run = slow(job, design);
    expect([lines(run), latencies(run)]).toEqual([order, exposed]);
  });

  it('counts its switches', () => {
    expect(own(slow(job, ON_STALL))).toMatchObject({
      stallSwitches: 2,
      yieldSwitches: 0,
      selections: 3,
    });
    expect(own(slow(job, 'subwarp'))).toMatchObject({
      stallSwitches: 2,
      yieldSwitches: 2,
      selections: 5,
    });
  });
});

/** The warp parts `ways` ways, and each way has a miss of its own. Other warps run `rest`. */
function missInEachCase(ways: number, block = 32, rest = '') {
  const cases = Array.from(
    { length: ways },
    (_, way) => `setp.ne.u32 %p0, %r1, ${way}; @%p0 bra NEXT${way};
      ld.global.u32 %r2, [%rd0+${128 * way}]; add.u32 %r3, %r2, 1; bra JOIN; NEXT${way}:`,
  );
  return kernel(
    `${PROLOGUE} and.b32 %r1, %r0, ${ways - 1}; setp.ge.u32 %p1, %r0, 32; @%p1 bra.uni REST;
    ${cases.join(' ')} JOIN: mov.u32 %r4, 0; ret; REST: ${rest} ret;`,
    { block },
  );
}

describe('subwarp', () => {
  it('overlaps as many misses as its table has entries', () => {
    const designs = [BASELINE, 'subwarp:entries=2', 'subwarp:entries=4', 'subwarp'];
    const runs = designs.map((design) => slow(missInEachCase(8), design));
    expect(runs.map(latencies)).toEqual([8, 4, 2, 1]);
    const before = countersOf(runs[0], BASELINE).exposedLoadStalls;
    expect(own(runs[3]).exposedLoadStalls).toBeLessThan(before / 7);
  });

  it('gains nothing from an if without an else', () => {
    const [before, after] = [BASELINE, 'subwarp'].map((design) => slow(missOnOneSide(), design));
    expect(after.result.cycles).toBeGreaterThan(before.result.cycles * 0.98);
    expect(own(after).exposedLoadStalls).toBeGreaterThan(LATENCY);
    expect(own(after).selections).toBeGreaterThan(countersOf(before, BASELINE).selections);
  });

  it.each([
    ['any', 96, true],
    ['half', 96, false],
    ['half', 64, true],
    ['all', 64, false],
  ])(
    'with trigger=%s, one stalled warp among %i threads switches: %s',
    (trigger, block, expected) => {
      const job = missInEachCase(2, block, repeat('add.u32 %r5, %r5, 1;', 200));
      expect(own(slow(job, `${ON_STALL}:trigger=${trigger}`)).stallSwitches > 0).toBe(expected);
    },
  );

  it.each([
    'yield-after=0:trigger=any',
    'yield-after=0:trigger=all',
    'entries=2',
    'yield-after=2:entries=6',
  ])('conforms with %s', (variant) => expectRandomKernelsToConform(`subwarp:${variant}`, 8));
});
