import { describe, expect, it } from 'vitest';
import { byCycle, diamond, expectLanesToAddUp, FED, independent } from '../../support/co-issue';
import { expectRandomKernelsToConform } from '../../support/conformance';
import { kernel, trace, type Issue } from '../../support/kernels';
import { countersOf, mark, PROLOGUE, visits } from '../../support/paths';
import { runJob } from '../../support/run';

const TWO_SCHEDULERS = [...FED, 'sm.schedulers=2'];
const run = (job, design: string, set = TWO_SCHEDULERS) => trace(job, design, { set });

/** Instruction n of the paper's Figure 2. */
const numbered = (n: number) => `mov.u32 %r${20 + n}, ${n};`;
const numberOf = ({ text }: Issue) => /mov.u32\s+%r2(\d),/.exec(text)?.[1];

/** Threads 0 and 3 run 2 to 4, and the others 5. */
const figure2 = () =>
  kernel(
    `${PROLOGUE} rem.u32 %r1, %r0, 3; setp.ne.u32 %p0, %r1, 0;
    ${numbered(1)} @%p0 bra ELSE;
    ${numbered(2)} ${numbered(3)} ${numbered(4)} bra JOIN;
    ELSE: ${numbered(5)}
    JOIN: ${numbered(6)} ret;`,
    { block: 4 },
  );

const slots = (issues: Issue[]) =>
  byCycle(issues.filter(numberOf))
    .map((cycle) => cycle.map(numberOf).join('+'))
    .join(', ');

const SLOW = 'div.u32 %r3, %r0, 3; add.u32 %r3, %r3, 1;';

/** Figure 4. Thread 0 takes B, thread 1 takes D, and the others E. */
const figure4 = (inB: string, inD: string) =>
  kernel(
    `${PROLOGUE} setp.ne.u32 %p0, %r0, 0; setp.ne.u32 %p1, %r0, 1; @%p0 bra C;
    ${inB} ${mark('B')} bra G;
    C: @%p1 bra E;
    ${inD} ${mark('D')} bra F;
    ${mark('E')}
    ${mark('F')}
    ${mark('G')} ret;`,
    { block: 4 },
  );

describe('sbi', () => {
  it.each([
    ['sbi:co-issue=false', '1, 2, 3, 4, 5, 6', { pairs: 0, syncWaits: 1, merges: 1 }],
    ['sbi:constraints=false', '1, 2+5, 3+6, 4, 6', { pairs: 3, syncWaits: 0, merges: 0 }],
    ['sbi', '1, 2+5, 3, 4, 6', { pairs: 1, syncWaits: 1, merges: 1 }],
  ])("runs the paper's Figure 2 under %s", (design, expected, counters) => {
    const figure = run(figure2(), design);
    expect(slots(figure.issues)).toBe(expected);
    expect(countersOf(figure, 'sbi')).toMatchObject(counters);
  });

  it('holds a secondary at the inner join while the primary is in the inner branch', () => {
    const held = run(figure4('', SLOW), 'sbi:layout=false');
    expect(visits(held.issues)).toEqual(['B:1000', 'E:0011', 'D:0100', 'F:0111', 'G:1111']);
    expect(countersOf(held, 'sbi').mostColdSplits).toBe(1);
  });

  it('lets a secondary through the inner join while the primary is in the outer arm', () => {
    const { issues } = run(figure4(SLOW, ''), 'sbi:layout=false');
    expect(visits(issues)).toEqual(['D:0100', 'E:0011', 'F:0111', 'B:1000', 'G:1111']);
  });

  it('wins on a balanced branch, and counts the lanes that a pair shares once', () => {
    const job = diamond(independent(60), independent(60), 16, 32, { block: 512 });
    const [paired, pdom] = ['sbi', 'pdom'].map((design) => run(job, design));
    expect(paired.result.cycles).toBeLessThan(0.6 * pdom.result.cycles);
    expect(countersOf(paired, 'sbi').pairs).toBe(8 * 60);
    // Only the jump over the other side leaves lanes empty: half of them, in each of 8 warps.
    expect(paired.result.issueSlots.divergence).toBe(8 * 32);
    expectLanesToAddUp(paired, 2 * 64);
    expect(paired.result.notes![0]).toContain('twice');
  });

  it('has nothing to pair in an if without else', () => {
    const job = kernel(
      `${PROLOGUE} and.b32 %r1, %r0, 1; setp.eq.u32 %p0, %r1, 0; @%p0 bra JOIN;
      ${independent(60)} JOIN: mov.u32 %r2, 0; ret;`,
      { block: 512 },
    );
    const [sbi, pdom] = ['sbi', 'pdom'].map((design) => run(job, design));
    expect(countersOf(sbi, 'sbi')).toMatchObject({ pairs: 0, syncWaits: 8 });
    expect(sbi.result.cycles).toBeGreaterThan(pdom.result.cycles);
  });

  it('never pairs two memory instructions', () => {
    const loads = (first: number) =>
      [0, 1, 2].map((i) => `ld.global.u32 %r${first + i}, [%rd0];`).join(' ');
    const { issues } = run(diamond(loads(10), loads(20), 16), 'sbi');
    const cycles = byCycle(issues.filter(({ text }) => text.startsWith('ld.global')));
    expect(cycles.map(({ length }) => length)).toEqual([1, 1, 1, 1, 1, 1]);
  });

  it('adds the delivery cycles to every dependence', () => {
    const job = kernel(`${'add.u32 %r1, %r1, 1; '.repeat(10)} ret;`);
    const span = (design: string) => {
      const { issues } = run(job, design);
      return issues[9].cycle - issues[0].cycle;
    };
    const designs = ['pdom', 'sbi:delivery-cycles=0', 'sbi', 'sbi+swi'];
    expect(designs.map(span)).toEqual([90, 90, 99, 108]);
  });

  it('does not blame a free load/store unit for the warps that starve before a load', () => {
    const body = `ld.param.u64 %rd0, [data];
      AGAIN: add.s32 %r0, %r0, 1; setp.lt.u32 %p0, %r0, 200; @%p0 bra AGAIN; ret;`;
    const job = kernel(body, { grid: 3, block: 512 });
    const { issueSlots } = runJob(job, 'sbi+oldest', { machine: 'interweaving', set: FED }).result;
    expect(issueSlots.loadStoreBusy).toBeLessThan(issueSlots.useful / 50);
  });

  it('refuses warps too narrow for the fused lanes', () => {
    expect(() => runJob(figure2(), 'sbi:warp-size=32')).toThrow('cannot fill the 64 lanes');
  });

  it.each(['sbi:constraints=false:layout=false', 'sbi:fuse=false:warp-size=8+lrr', 'sbi@tesla'])(
    'conforms as %s',
    (design) => expectRandomKernelsToConform(design, 6),
  );
});
