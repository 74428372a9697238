import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FunctionalGpu } from '../../support/functional';
import { each, runBody } from './harness';

test('brx.idx sends each thread to its own label', () => {
  const body = `rem.u32 r1, tid, 3; table: .branchtargets A, B, C; brx.idx r1, table;
    A: add.u32 r0, r0, 1; B: add.u32 r0, r0, 10; bra.uni END; C: mov.u32 r0, 7; END:`;
  expect(runBody(body)).toEqual(each(32, (t) => [11, 10, 7][t % 3]));
});

test('irreducible control flow: a loop with two ways in', () => {
  const body = `mov.u32 r1, tid; and.b32 r2, tid, 1; setp.eq.u32 p0, r2, 0; @p0 bra SECOND;
    FIRST: mad.lo.u32 r0, r0, 3, 1; SECOND: add.u32 r0, r0, r1; shr.u32 r1, r1, 1; setp.ne.u32 p0, r1, 0; @p0 bra FIRST;`;
  const expected = (t) => {
    let value = (t % 2) + t;
    for (let left = t >> 1; left > 0; left >>= 1) value = 3 * value + 1 + left;
    return value;
  };
  expect(runBody(body)).toEqual(each(32, expected));
});

test('functions with register parameters, several returns, and recursion that keeps predicates', () => {
  const before = `.func (.reg .b32 sum, .reg .b64 wide) walk(.reg .b32 n, .reg .f32 step) {
    .reg .pred done, odd; .reg .b32 t; .reg .f32 x;
    mov.u32 sum, 0; mov.u64 wide, 0x100000000; setp.eq.u32 done, n, 0; @done ret;
    and.b32 t, n, 1; setp.ne.u32 odd, t, 0; sub.u32 t, n, 1;
    call (sum, wide), walk, (t, step);
    @!odd ret;
    cvt.rzi.u32.f32 t, step; mad.lo.u32 sum, n, t, sum; add.u64 wide, wide, wide;
  }`;
  const body =
    'setp.lt.u32 p0, tid, 20; @p0 call (r0, rd0), walk, (tid, 3.0); mov.b64 {_, r1}, rd0; mad.lo.u32 r0, r1, 1000, r0;';
  const odds = (t) => Math.ceil(t / 2);
  expect(runBody(body, { before })).toEqual(
    each(32, (t) => (t < 20 ? 3 * odds(t) ** 2 + 1000 * 2 ** odds(t) : 0)),
  );
});

test('a thread can exit inside a function', () => {
  const before = '.func leave(.reg .b32 n) { .reg .pred p; setp.lt.u32 p, n, 5; @p exit; ret; }';
  expect(runBody('call leave, (tid); mov.u32 r0, 1;', { before })).toEqual(
    each(32, (t) => (t < 5 ? 0 : 1)),
  );
});

test('nested scopes hide registers and labels, and vector registers have parts', () => {
  const body = `mov.u32 r0, 1;
    { .reg .b32 r0; mov.u32 r0, 50; bra L; trap; L: mov.u32 r1, r0; }
    { .reg .v2 .u32 v; mov.v2.u32 v, {r1, 2}; bra L; trap; L: mad.lo.u32 r0, v.x, v.g, r0; }`;
  expect(runBody(body, { threads: 1 })).toEqual([101]);
});

test('PTX 2.1 in the style of old compilers, with 32-bit addresses and subnormals flushed', () => {
  const gpu = new FunctionalGpu(`.version 2.1
    .target sm_10, map_f64_to_f32
    .file 1 "old.cu"
    .tex .u32 unused;
    .entry _Z3oldPff (.param .u32 __cudaparm_out, .param .f32 __cudaparm_x) {
      .reg .u16 %rh<3>; .reg .u32 %r<6>; .reg .f32 %f<4>;
      .loc 1 3 0
    $LDWbegin__Z3oldPff:
      mov.u16 %rh1, %tid.x; mul.wide.u16 %r1, %rh1, 4; cvt.u32.u16 %r4, %tid.x; cvt.rn.f32.u32 %f2, %r4;
      ld.param.u32 %r2, [__cudaparm_out]; add.u32 %r3, %r2, %r1; ld.param.f32 %f1, [__cudaparm_x];
      mad.f32 %f3, %f2, 0f40000000, %f1; // 2
      st.global.f32 [%r3+0], %f3;
      exit;
    $LDWend__Z3oldPff:
    } // _Z3oldPff`);
  const out = gpu.allocate('out', 'f32', 3);
  gpu.launch({ kernel: 'old', grid: [1], block: [3], args: [out, 1e-40] });
  expect([...out.read()]).toEqual([0, 2, 4]);
});

test('random control flow with guarded writes gives what each thread would alone', () => {
  const register = fc.nat(11);
  const step = fc.record({
    to: register,
    a: register,
    b: register,
    guarded: fc.boolean(),
    jump: fc.option(fc.nat(), { freq: 2 }),
  });
  const property = fc.property(
    fc.array(step, { minLength: 5, maxLength: 40, size: 'max' }),
    (steps) => {
      // Each step computes in 64 bits, sets the guard, and may jump anywhere while fuel lasts.
      const lines = steps.map(
        ({ to, a, b, guarded, jump }, at) => `L${at}:
      ${guarded ? '@p0' : ''} mad.lo.u64 v${to}, v${a}, 0x9e3779b97f4a7c15, v${b}; setp.lt.s64 p0, v${to}, 0;
      ${jump === null ? '' : `sub.s32 r1, r1, 1; setp.gt.and.s32 p1, r1, 0, p0; @p1 bra L${jump % steps.length};`}`,
      );
      const start = each(12, (at) => `mad.wide.u32 v${at}, tid, ${at + 1}, ${at};`).join(' ');
      const body = `.reg .b64 v<12>; ${start} mov.u32 r1, 30; setp.lt.u32 p0, tid, 9; ${lines.join('\n')}
      xor.b64 v0, v0, v1; mov.b64 {r2, r3}, v0; xor.b32 r0, r2, r3;`;
      const alone = (t) => {
        const v = each(12, (at) => BigInt(t * (at + 1) + at));
        for (let at = 0, fuel = 30, holds = t < 9; at < steps.length;) {
          const { to, a, b, guarded, jump } = steps[at++];
          if (holds || !guarded) v[to] = BigInt.asIntN(64, v[a] * 0x9e3779b97f4a7c15n + v[b]);
          holds = v[to] < 0n;
          if (jump !== null && --fuel > 0 && holds) at = jump % steps.length;
        }
        return Number(BigInt.asIntN(32, v[0] ^ v[1] ^ ((v[0] ^ v[1]) >> 32n)));
      };
      expect(runBody(body)).toEqual(each(32, alone));
    },
  );
  fc.assert(property, { seed: 1, numRuns: 60 });
});
