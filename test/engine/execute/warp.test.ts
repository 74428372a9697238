import { describe, expect, test } from 'vitest';
import { FunctionalGpu } from '../../support/functional';
import { each, kernelOf, runBody } from './harness';

const lanesIn = (mask) => each(32, (lane) => lane).filter((lane) => (mask >> lane) & 1);
const maskOf = (lanes) => lanes.reduce((mask, lane) => mask | (1 << lane), 0);
const valueAt = (lane) => ((lane * 7) % 5) - 2;
const VALUE = 'mul.lo.u32 r1, tid, 7; rem.u32 r1, r1, 5; sub.s32 r1, r1, 2; setp.gt.s32 p1, r1, 0;';

describe.each([-1, 0x0ff0f3a5])('with members %i', (members) => {
  const taking = lanesIn(members);
  const expectEach = (body, result) =>
    expect(
      runBody(`${VALUE} mov.u32 r0, 99; mov.u32 r9, %lanemask_eq; and.b32 r9, r9, ${members}; setp.eq.u32 p9, r9, 0;
      @p9 bra SKIP; ${body.replaceAll('ALL', members)} SKIP:`),
      body,
    ).toEqual(each(32, (lane) => (taking.includes(lane) ? result(lane) | 0 : 99)));

  test.each([32, 8])('shuffles in segments of %i, a broadcast among them', (width) => {
    const start = (lane) => lane - (lane % width);
    const sources = {
      idx: (lane, b) => start(lane) + (b % width),
      up: (lane, b) => (lane - b >= start(lane) ? lane - b : undefined),
      down: (lane, b) => (lane + b < start(lane) + width ? lane + b : undefined),
      bfly: (lane, b) => ((lane ^ b) < start(lane) + width ? lane ^ b : undefined),
    };
    for (const [mode, source] of Object.entries(sources)) {
      for (const b of [0, 5, 9, 31]) {
        const operands = `r0|p0, r0, ${b}, ${((32 - width) << 8) | (mode === 'up' ? 0 : 31)}`;
        const result = (lane) => {
          const from = source(lane, b);
          return from === undefined ? -lane - 100 : taking.includes(from) ? from + 100 : 0;
        };
        for (const shuffle of [
          `shfl.sync.${mode}.b32 ${operands}, ALL;`,
          `shfl.${mode}.b32 ${operands};`,
        ]) {
          expectEach(`add.u32 r0, tid, 100; ${shuffle} @!p0 neg.s32 r0, r0;`, result);
        }
      }
    }
  });

  test('votes', () => {
    const ballot = maskOf(taking.filter((lane) => valueAt(lane) > 0));
    expectEach('vote.sync.ballot.b32 r0, p1, ALL;', () => ballot);
    expectEach('vote.ballot.b32 r0, !p1;', () => members & ~ballot);
    expectEach('activemask.b32 r0;', () => members);
    for (const [mode, ...results] of [
      ['all', 0, 1, 0],
      ['any', 1, 1, 0],
      ['uni', 0, 1, 1],
    ]) {
      ['p1', '!p9', 'p9'].forEach((source, at) =>
        expectEach(
          `vote.sync.${mode}.pred p0, ${source}, ALL; selp.u32 r0, 1, 0, p0;`,
          () => results[at],
        ),
      );
    }
  });

  test('match and redux', () => {
    const alike = (lane) => maskOf(taking.filter((other) => valueAt(other) === valueAt(lane)));
    expectEach('match.any.sync.b32 r0, r1, ALL;', alike);
    expectEach('mov.b64 rd1, {5, r1}; match.any.sync.b64 r0, rd1, ALL;', alike);
    expectEach('match.all.sync.b32 r0|p0, r1, ALL; @p0 mov.u32 r0, 1;', () => 0);
    expectEach('match.all.sync.b32 r0|p0, 4, ALL; @!p0 mov.u32 r0, 1;', () => members);
    const reductions = {
      ...{
        'add.s32': (a, b) => a + b,
        'xor.b32': (a, b) => a ^ b,
        'and.b32': (a, b) => a & b,
        'or.b32': (a, b) => a | b,
      },
      ...{ 'min.s32': (a, b) => Math.min(a, b), 'max.u32': (a, b) => Math.max(a >>> 0, b >>> 0) },
    };
    for (const [operation, combine] of Object.entries(reductions)) {
      expectEach(`redux.sync.${operation} r0, r1, ALL;`, () => taking.map(valueAt).reduce(combine));
    }
  });
});

test('each thread has its own member mask', () => {
  const body = 'and.b32 r1, tid, 24; shl.b32 r1, 255, r1; redux.sync.add.u32 r0, tid, r1;';
  expect(runBody(body)).toEqual(each(32, (t) => 28 + 8 * (t & 24)));
});

test('threads meet at a shuffle from two sides of a branch', () => {
  const body = `and.b32 r1, tid, 1; setp.eq.u32 p0, r1, 0; @p0 bra EVEN;
    add.u32 r2, tid, 100; shfl.sync.bfly.b32 r0, r2, 1, 31, -1; bra DONE;
    EVEN: add.u32 r3, tid, 200; shfl.sync.bfly.b32 r0, r3, 1, 31, -1;
    DONE: bar.warp.sync -1;`;
  expect(runBody(body)).toEqual(each(32, (t) => (t ^ 1) + (t % 2 ? 200 : 100)));
});

describe('barriers', () => {
  const before = '.shared .u32 words[96];';
  const WRITE = 'mov.u32 r1, words; mad.lo.u32 r2, tid, 4, r1; st.shared.u32 [r2], tid;';

  test('threads that return early are not waited for', () => {
    const ptx = kernelOf(
      `setp.ge.u32 p0, tid, 40; @p0 bra END; ${WRITE} barrier.sync.aligned 0;
      ld.shared.u32 r0, [words+156]; st.global.u32 [slot], r0; END: ret;`,
      before,
    );
    const gpu = new FunctionalGpu(ptx);
    const out = gpu.allocate('out', 's32', 96);
    gpu.launch({ kernel: 'k', grid: [1], block: [96], args: [out] });
    expect([...out.read()]).toEqual(each(96, (t) => (t < 40 ? 39 : 0)));
  });

  test('one warp arrives and another waits, at a barrier named by a register', () => {
    const body = `mov.u32 r5, 3; setp.lt.u32 p0, tid, 32; setp.ge.u32 p1, tid, 64; ${WRITE}
      @p1 bar.arrive r5, 64; @p0 bar.cta.sync r5, 64; @p0 ld.shared.u32 r0, [r2+256];`;
    expect(runBody(body, { before, threads: 96 })).toEqual(each(96, (t) => (t < 32 ? t + 64 : 0)));
  });

  test.each([
    ['bar.red.popc.u32 r0, 1, !p0;', 30],
    ['bar.red.popc.u32 r0, 1, 96, p0;', 50],
    ['bar.red.and.pred p2, 0, p0; selp.u32 r0, 1, 2, p2;', 2],
    ['bar.red.and.pred p2, 0, !p1; selp.u32 r0, 1, 2, p2;', 1],
    ['barrier.red.or.pred p2, 0, p0; selp.u32 r0, 1, 2, p2;', 1],
    ['bar.red.or.pred p2, 0, p1; selp.u32 r0, 1, 2, p2;', 2],
  ])('%s', (body, result) => {
    const all = runBody(`setp.lt.u32 p0, tid, 50; setp.gt.u32 p1, tid, 99; ${body}`, {
      threads: 80,
    });
    expect(all).toEqual(each(80, () => result));
  });
});

test('special registers', () => {
  const names = ['tid', 'ntid', 'ctaid', 'nctaid'].flatMap((name) =>
    [...'xyz'].map((axis) => `${name}.${axis}`),
  );
  names.push(
    'laneid',
    'warpid',
    'lanemask_lt',
    'lanemask_le',
    'lanemask_gt',
    'lanemask_ge',
    'dynamic_smem_size',
    'gridid',
    'nsmid',
    'envreg3',
  );
  const stores = names.map(
    (name, at) => `mov.u32 r0, %${name}; st.global.u32 [base+${4 * at}], r0;`,
  );
  const gpu = new FunctionalGpu(kernelOf(`${stores.join('\n')} ret;`));
  const out = gpu.allocate('out', 's32', names.length);
  // The last thread of the last block writes last.
  gpu.launch({ kernel: 'k', grid: [2, 4, 3], block: [3, 6, 2], args: [out], sharedBytes: 24 });
  expect([...out.read()]).toEqual([
    2,
    5,
    1,
    3,
    6,
    2,
    1,
    3,
    2,
    2,
    4,
    3,
    3,
    1,
    7,
    15,
    ~15,
    ~7,
    24,
    1,
    1,
    0,
  ]);
});

test("the clock is the machine's", () => {
  // The untimed runner's clock counts instructions.
  const body =
    'mov.u32 r1, %clock; nanosleep.u32 5; mov.u64 rd1, %clock64; cvt.u32.u64 r2, rd1; sub.u32 r0, r2, r1;';
  expect(runBody(body, { threads: 1 })).toEqual([2]);
});
