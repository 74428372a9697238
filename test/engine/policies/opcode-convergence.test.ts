import { describe, expect, it } from 'vitest';
import { align } from '../../../engine/policies/divergence/opcode-convergence/alignment';
import { byCycle, diamond, expectLanesToAddUp, FED, independent } from '../../support/co-issue';
import { expectRandomKernelsToConform } from '../../support/conformance';
import { kernel, trace } from '../../support/kernels';
import { countersOf, PROLOGUE } from '../../support/paths';

const ID = 'opcode-convergence';
const run = (job, design = ID) => trace(job, design, { set: FED });

/** The sides of Figure 37. */
const X = 'mul ld st mad mul add ld st'.split(' ');
const Y = 'ld st add add ld st add'.split(' ');

const STATEMENTS = {
  mul: (r: string) => `mul.lo.u32 ${r}, %r0, 3;`,
  mad: (r: string) => `mad.lo.u32 ${r}, %r0, 3, 1;`,
  add: (r: string) => `add.u32 ${r}, %r0, 3;`,
  sub: (r: string) => `sub.u32 ${r}, %r0, 3;`,
  xor: (r: string) => `xor.b32 ${r}, %r0, 3;`,
  ld: (r: string) => `ld.global.u32 ${r}, [%rd0];`,
  st: () => 'st.global.u32 [%rd0+128], 5;',
};
const side = (opcodes: string[]) =>
  opcodes.map((name, i) => STATEMENTS[name](`%r${10 + i}`)).join(' ');

/** The threads of each issue between the branch and the join, but for the jump to the join. */
function inRegion({ issues }) {
  const first = issues.findIndex(({ text }) => text.includes('bra TAKEN')) + 1;
  const body = issues.slice(first, -2).filter(({ text }) => !text.startsWith('bra'));
  return byCycle(body).map((cycle) =>
    cycle
      .flatMap(({ threads }) => threads)
      .sort()
      .join(''),
  );
}

describe('opcode convergence', () => {
  it('aligns the sides of Figure 37', () => {
    expect(align(X, Y, (x, y) => x === y).map(([x]) => X[x])).toEqual('ld st add ld st'.split(' '));
  });

  it.each([
    ['pdom', 15],
    [ID, 14],
    [`${ID}:merge-memory=true`, 10],
  ])('issues them under %s in %i instructions', (design, count) => {
    const figure = run(diamond(side(Y), side(X), 1, 4, { block: 4 }), design);
    expect(inRegion(figure)).toHaveLength(count);
    // Five before the sides, the jump of one, and two after.
    expect(figure.result.warpInstructions).toBe(count + 8);
    expectLanesToAddUp(figure, 32);
  });

  it('runs the segments of Figure 41 in order', () => {
    const b = side('mul add mul add mul add mul'.split(' ')).replaceAll(
      'add.u32 %r13',
      'xor.b32 %r13',
    );
    const c = side('sub add xor sub add'.split(' '));
    const figure = run(diamond(c, b, 1, 4, { block: 4 }));
    expect(inRegion(figure).join(' ')).toBe('123 0 0123 123 0123 123 0 0123 123');
    expect(countersOf(figure, ID)).toEqual({
      regions: 1,
      staticPairs: 3,
      staticOverlap: 6 / 13,
      regionsEntered: 1,
      mergedIssues: 3,
      deepestStack: 10,
    });
  });

  it('gives each side its own operands', () => {
    const job = kernel(
      `${PROLOGUE} setp.lt.u32 %p0, %r0, 2; @%p0 bra TAKEN;
      add.u32 %r1, %r0, 100; mul.lo.u32 %r2, %r1, 2; bra JOIN;
      TAKEN: add.u32 %r3, %r0, 10; mul.lo.u32 %r2, %r3, 3;
      JOIN: mul.wide.u32 %rd1, %r0, 4; add.u64 %rd1, %rd0, %rd1; st.global.u32 [%rd1], %r2; ret;`,
      { block: 4, data: 4 },
    );
    const merged = run(job);
    expect([...merged.outputs.data]).toEqual([30, 33, 204, 206]);
    expect(countersOf(merged, ID).mergedIssues).toBe(2);
  });

  it("does not wait for the other side's write to a register", () => {
    const job = diamond(
      'sub.u32 %r3, %r3, 1; add.u32 %r4, %r0, 1;',
      'div.u32 %r3, %r0, 3; add.u32 %r4, %r0, 1;',
      16,
    );
    const cycleOf = (opcode: string) =>
      run(job).issues.find(({ text }) => text.startsWith(opcode))!.cycle;
    expect(cycleOf('sub') - cycleOf('div')).toBe(1);
  });

  it('charges for the second set of operands and the second write-back', () => {
    const chain = 'add.u32 %r3, %r3, 1; '.repeat(3);
    const gap = (design: string) => {
      const adds = byCycle(
        run(diamond(chain, chain, 16), design).issues.filter(({ text }) => text.startsWith('add')),
      );
      return adds[1][0].cycle - adds[0][0].cycle;
    };
    expect(['pdom', `${ID}:operand-cycles=0`, ID, `${ID}:operand-cycles=15`].map(gap)).toEqual([
      10, 11, 12, 26,
    ]);
  });

  it('coalesces merged loads', () => {
    const job = diamond(side(['ld']), side(['ld']), 16);
    const requests = (design: string) => run(job, design).result.counters['coalescer.requests'];
    expect([ID, `${ID}:merge-memory=true`].map(requests)).toEqual([2, 1]);
  });

  it('wins where the sides have the same opcodes, and runs as pdom where they have none alike', () => {
    const [same, unlike] = ['add.u32', 'sub.u32'].map((opcode) => {
      const job = diamond(independent(60), independent(60, opcode), 16, 32, { block: 512 });
      return { merged: run(job), pdom: run(job, 'pdom').result };
    });
    expect(countersOf(same.merged, ID).mergedIssues).toBe(16 * 60);
    expect(same.merged.result.cycles).toBeLessThan(0.6 * same.pdom.cycles);
    expect(unlike.merged.result.cycles).toBe(unlike.pdom.cycles);
    expect(unlike.merged.result.notes![0]).toContain('ran as pdom');
  });

  it('runs the original code at no cost where the branch does not diverge', () => {
    const job = diamond(independent(9), independent(9), 32, 64, { block: 64 });
    expect(countersOf(run(job), ID)).toMatchObject({ regions: 1, regionsEntered: 0 });
    expect(run(job).result.cycles).toBe(run(job, 'pdom').result.cycles);
  });

  it('leaves alone a region with a barrier', () => {
    const body = `${independent(2)} bar.sync 0;`;
    expect(countersOf(run(diamond(body, body, 16)), ID).regions).toBe(0);
  });

  it.each([
    [3, 2, 3],
    [2, 2, 2],
    [2, 3, 3],
  ])('of %i inner pairs and %i outer, merges the level that saves more', (inner, outer, saved) => {
    const nested = `setp.lt.u32 %p1, %r0, 4; @%p1 bra INNER; ${independent(inner, 'xor.b32')} bra AFTER;
      INNER: ${independent(inner, 'xor.b32')} AFTER:`;
    const merged = run(
      diamond(`${independent(1)} ${nested} ${independent(outer - 1)}`, independent(outer), 16),
    );
    expect(countersOf(merged, ID)).toMatchObject({ regions: 1, mergedIssues: saved });
    const pairs = byCycle(merged.issues).filter(({ length }) => length === 2);
    expect(pairs[0][0].text.slice(0, 3)).toBe(inner > outer ? 'xor' : 'add');
  });

  it.each([`${ID}:merge-memory=true`, `${ID}:merge-memory=true@tesla`])(
    'conforms as %s',
    (design) => expectRandomKernelsToConform(design, 8),
  );
});
