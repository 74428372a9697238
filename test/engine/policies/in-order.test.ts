import { expect, it } from 'vitest';
import { expectRandomKernelsToConform } from '../../support/conformance';
import { DATA, FIXED_MISSES, lines, runScalar } from '../../support/scalar-cores';

// A thread starts in cycle 1 and first issues in 4. It ends when its last result is there.
const run = (body, settings = '', options = {}) => runScalar(`in-order${settings}`, body, options);
const independent = (count) => lines(count, (i) => `mov.u32 %r${i + 2}, ${i};`);
const MULTIPLIES = lines(4, () => 'mul.lo.u32 %r1, %r1, 3;');

it('issues one instruction a cycle, or two', () => {
  expect(run(independent(9)).cycles).toBe(4 + 10);
  expect(run(independent(9), ':width=2').cycles).toBe(4 + 5);
});

it('waits for an operand, and for an earlier write of its destination', () => {
  expect(run(MULTIPLIES)).toMatchObject({ cycles: 4 + 12, issueSlots: { useful: 5 } });
  expect(run('div.u32 %r1, %r0, 3; mov.u32 %r1, 0;').cycles).toBe(24 + 2);
});

it('goes past a slow instruction until the completion buffer is full', () => {
  const cycles = (count) => run(`div.u32 %r1, %r0, 3; ${independent(count)}`).cycles;
  expect([2, 3, 4].map(cycles)).toEqual([24, 25, 26]);
});

it('predicts not-taken, and finds a jump at decode', () => {
  const branch = (guard) => `setp.eq.u32 %p0, %r0, 0; ${guard} bra END; END:`;
  expect(run(branch('@!%p0'))).toMatchObject({ cycles: 7, mispredictions: 0 });
  expect(run(branch(''))).toMatchObject({ cycles: 8, decodeRedirects: 1 });
  expect(run(branch('@%p0'))).toMatchObject({ cycles: 9, mispredictions: 1 });
});

it('fills the stalls of one thread from the others', () => {
  expect(run(MULTIPLIES, '', { block: 4 }).cycles).toBe(4 + 4 * 5);
  // Each later thread starts as the last ends, and takes the same 15 cycles.
  expect(run(MULTIPLIES, ':contexts=1', { block: 4 }).cycles).toBe(1 + 4 * 15);
});

it('gains nothing from its contexts when one thread keeps it busy', () => {
  const one = run(independent(19));
  expect(run(independent(19), '', { block: 4 }).cycles).toBe(one.cycles + 3 * 20);
  expect(one.issueSlots.dependence).toBe(0);
});

it('holds a fence until its stores are acknowledged', () => {
  const store = `${DATA} st.global.u32 [%rd0], 1;`;
  const cycles = (body) => run(`${body} ${MULTIPLIES}`, '', { set: FIXED_MISSES }).cycles;
  // The store issues in 7 and is answered in 109. After the fence the pipeline refills.
  expect(cycles(store)).toBe(109);
  expect(cycles(`${store} membar.gl;`)).toBe(110 + 3 + 12);
});

it.each(['in-order:width=2', 'in-order:contexts=1:time-slice=5', 'in-order:contexts=64'])(
  '%s computes what pdom does',
  (design) => expectRandomKernelsToConform(design, 8),
);
