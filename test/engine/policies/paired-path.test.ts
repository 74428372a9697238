import { describe, expect, it } from 'vitest';
import { expectRandomKernelsToConform } from '../../support/conformance';
import { kernel, trace } from '../../support/kernels';
import { badLayout, countersOf, mark, PROLOGUE } from '../../support/paths';
import { repeat, shortCircuit, visits } from '../../support/paths';

const WORK = repeat('add.u32 %r1, %r1, 1;', 20);
const EXPLICIT = 'paired-path:mode=explicit';
const own = (run) => countersOf(run, 'paired-path');
const order = (job, design) => visits(trace(job, design).issues).join(' ');

const diamond = () =>
  kernel(
    `${PROLOGUE} setp.eq.u32 %p0, %r0, 0;
    ${mark('A')} @%p0 bra C; ${mark('B')} bra D; ${mark('C')} ${mark('D')} ret;`,
    { block: 4 },
  );

describe('paired-path', () => {
  it.each(['paired-path', EXPLICIT])(
    'runs the lower side of a diamond first under %s',
    (design) => {
      const run = trace(diamond(), design);
      expect(visits(run.issues)).toEqual(['A:1111', 'B:0111', 'C:1000', 'D:1111']);
      expect(own(run)).toMatchObject({ merges: 1, switches: 1, deepestStack: 1 });
    },
  );

  it('merges before the post-dominator when the top pair meets, and so wins', () => {
    expect(order(shortCircuit(4), 'paired-path')).toBe('A:1111 B:0111 X:1111 Z:1111');
    expect(order(shortCircuit(4), 'pdom')).toBe('A:1111 X:1000 B:0111 X:0111 Z:1111');
    const cycles = (design) => trace(shortCircuit(4, WORK), design).result.cycles;
    expect(cycles('paired-path')).toBeLessThan(cycles('pdom') * 0.7);
  });

  it('misses a merge with a lower entry, and then issues as much as pdom', () => {
    const run = trace(shortCircuit(2), 'paired-path');
    expect(visits(run.issues).join(' ')).toBe('A:1111 B:0111 X:0100 Y:0011 X:1000 Z:1111');
    expect(own(run)).toMatchObject({ merges: 2, switches: 2, deepestStack: 2, markers: 0 });
    expect(run.result.warpInstructions).toBe(trace(shortCircuit(2)).result.warpInstructions);
  });

  it('never merges at a join that lies before an arm, unless the code is laid out', () => {
    expect(own(trace(badLayout(), 'paired-path')).merges).toBe(0);
    expect(order(badLayout(), 'paired-path')).toBe('A:1111 B:0111 D:0111 C:1000 D:1000');
    for (const design of ['paired-path+frontier-layout', EXPLICIT]) {
      expect(order(badLayout(), design)).toBe('A:1111 B:0111 C:1000 D:1111');
    }
  });

  it('pays one marker for each side that arrives, in explicit mode', () => {
    const [implicit, explicit] = ['paired-path', EXPLICIT].map((d) => trace(shortCircuit(2), d));
    expect(own(explicit).markers).toBe(3);
    expect(explicit.result.warpInstructions - implicit.result.warpInstructions).toBe(3);
    expect(order(shortCircuit(4), EXPLICIT)).toBe('A:1111 B:0111 X:0111 X:1000 Z:1111');
  });

  it.each(['mode=explicit', 'warp-size=16', 'mode=explicit+frontier-layout'])(
    'conforms with %s',
    (variant) => expectRandomKernelsToConform(`paired-path:${variant}`, 8),
  );
});
