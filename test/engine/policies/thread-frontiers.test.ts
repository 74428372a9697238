import { describe, expect, it } from 'vitest';
import { expectRandomKernelsToConform } from '../../support/conformance';
import { kernel, trace } from '../../support/kernels';
import { badLayout, blockOf, countersOf, mark, PROLOGUE } from '../../support/paths';
import { repeat, shortCircuit, visits } from '../../support/paths';

const WORK = repeat('add.u32 %r1, %r1, 1;', 20);
const own = (run) => countersOf(run, 'thread-frontiers');

describe('thread-frontiers', () => {
  it('runs each block of a short-circuit condition once, where pdom runs X twice', () => {
    const run = trace(shortCircuit(2), 'thread-frontiers');
    expect(visits(run.issues)).toEqual(['A:1111', 'B:0111', 'X:1100', 'Y:0011', 'Z:1111']);
    const lists = run.issues.filter(blockOf).map(({ state }) => state);
    expect(lists).toEqual(['4:f', '6:e 8:1', '8:3 10:c', '10:c 11:3', '11:f']);
    expect(own(run)).toMatchObject({ mostSplits: 2, merges: 2, blocksMoved: 0, jumpsAdded: 0 });
    expect(visits(trace(shortCircuit(2), 'pdom').issues).length).toBe(6);
  });

  it('wins by the block that it does not repeat', () => {
    const [pdom, frontiers] = ['pdom', 'thread-frontiers'].map(
      (design) => trace(shortCircuit(2, WORK), design).result,
    );
    expect(pdom.warpInstructions - frontiers.warpInstructions).toBe(22);
    expect(frontiers.cycles).toBeLessThan(pdom.cycles * 0.7);
  });

  it('loses where a join lies before one of its arms, unless the code is laid out', () => {
    const plain = trace(badLayout(WORK), 'thread-frontiers:layout=off');
    expect(visits(plain.issues)).toEqual(['A:1111', 'B:0111', 'D:0111', 'C:1000', 'D:1000']);
    expect(own(plain).merges).toBe(0);
    expect(plain.result.cycles).toBeGreaterThan(trace(badLayout(WORK), 'pdom').result.cycles * 1.5);
    for (const design of ['thread-frontiers', 'thread-frontiers:layout=off+frontier-layout']) {
      const { issues } = trace(badLayout(WORK), design);
      expect(visits(issues)).toEqual(['A:1111', 'B:0111', 'C:1000', 'D:1111']);
    }
  });

  it('lets threads in a call catch up with those after it', () => {
    const job = kernel(
      `${PROLOGUE} setp.eq.u32 %p0, %r0, 0; @%p0 bra J; call helper; ${mark('J')} ret;`,
      { block: 4, before: '.func helper() { ret; }' },
    );
    expect(visits(trace(job, 'thread-frontiers').issues)).toEqual(['J:1111']);
  });

  it('merges across the two halves of a 64-thread warp', () => {
    const { issues } = trace(shortCircuit(40, '', 64), 'thread-frontiers:warp-size=64');
    expect(issues.filter(blockOf).map(({ threads }) => threads.length)).toEqual([
      64, 63, 40, 24, 64,
    ]);
  });

  it('merges threads that come to a barrier apart', () => {
    const job = kernel(
      `${PROLOGUE} setp.eq.u32 %p0, %r0, 0; @%p0 bra L; barrier.sync 0; bra J;
      L: barrier.sync 0; ${mark('J')} ret;`,
      { block: 4 },
    );
    expect(visits(trace(job, 'thread-frontiers').issues)).toEqual(['J:1111']);
  });

  it.each(['layout=off', 'warp-size=64', 'warp-size=8'])('conforms with %s', (variant) =>
    expectRandomKernelsToConform(`thread-frontiers:${variant}`, 8),
  );
});

describe('frontier-layout', () => {
  it('moves a join after its arms, and mends the jumps', () => {
    const run = trace(badLayout(), 'frontier-layout');
    const expected = { blocksMoved: 2, jumpsAdded: 1, jumpsRemoved: 1 };
    expect(countersOf(run, 'frontier-layout')).toEqual(expected);
    expect(own(trace(badLayout(), 'thread-frontiers'))).toMatchObject(expected);
  });

  it('gives a loop one latch, so that threads which continue wait for the rest', () => {
    const job = kernel(
      `${PROLOGUE} setp.eq.u32 %p0, %r0, 0; mov.u32 %r1, 0;
      ${mark('H')} add.u32 %r1, %r1, 1; setp.gt.u32 %p1, %r1, 1; @%p1 bra E;
      @%p0 bra H; ${mark('B')} bra H;
      ${mark('E')} ret;`,
      { block: 4 },
    );
    const order = (design) => visits(trace(job, design).issues).join(' ');
    expect(order('thread-frontiers')).toBe('H:1111 B:0111 H:1111 E:1111');
    expect(order('thread-frontiers:layout=off')).toBe('H:1111 H:1000 B:0111 H:0111 E:1111');
  });

  it('puts an exit that lies inside a loop after it', () => {
    const job = kernel(
      `${PROLOGUE} mov.u32 %r1, 0;
      H: setp.lt.u32 %p0, %r1, %r0; @%p0 bra B;
      ${mark('E')} ret;
      B: add.u32 %r1, %r1, 1; bra H;`,
      { block: 4 },
    );
    expect(visits(trace(job, 'thread-frontiers').issues)).toEqual(['E:1111']);
    expect(visits(trace(job, 'thread-frontiers:layout=off').issues).length).toBe(4);
  });
});
