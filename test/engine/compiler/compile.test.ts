import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compileKernel } from '../../../engine/compiler/compile';
import { immediatePostDominators } from '../../../engine/compiler/post-dominators';
import { NO_PC } from '../../../engine/compiler/program';
import { parsePtx } from '../../../engine/ptx/parser';
import { HEADER, REGISTERS } from '../execute/harness';

function compile(body, { before = '', tuning = '', passes = [] } = {}) {
  const module = parsePtx(
    `${HEADER}${before} .entry k(.param .u64 p) ${tuning} { ${REGISTERS} ${body} }`,
    'a.ptx',
  );
  return compileKernel(module, module.functions.get('k'), passes);
}
const column = (body, field, options?) =>
  compile(body, options).program.instructions.map((instruction) => instruction[field]);

test('branches reconverge at their immediate post-dominator', () => {
  const body =
    '@p0 bra B; @p1 bra C; mov.u32 r0, 1; B: mov.u32 r0, 2; C: @p2 bra B; @p3 bra E; exit; E: ret;';
  expect(column(body, 'target')).toEqual([3, 4, NO_PC, NO_PC, 3, 7, NO_PC, NO_PC]);
  expect(column(body, 'reconvergence')).toEqual([4, 4, NO_PC, NO_PC, 5, NO_PC, NO_PC, NO_PC]);
  expect(compile(body).program.blocks[4]).toEqual({
    start: 4,
    end: 5,
    successors: [3, 5],
    predecessors: [1, 3],
  });
});

test('post-dominators of any graph are those of the definition', () => {
  const node = fc.record({
    successors: fc.uniqueArray(fc.nat(8), { maxLength: 2 }),
    exits: fc.nat(4),
  });
  const property = fc.property(fc.array(node, { minLength: 9, maxLength: 9 }), (nodes) => {
    const all = [...nodes.keys()];
    const exits = all.filter((at) => nodes[at].exits === 0);
    const escapes = (from, avoiding) => {
      const reached = new Set([from]);
      for (const at of reached)
        for (const next of nodes[at].successors) if (next !== avoiding) reached.add(next);
      return exits.some((exit) => reached.has(exit));
    };
    const above = (at) =>
      escapes(at, -1) ? all.filter((other) => other !== at && !escapes(at, other)) : [];
    const blocks = nodes.map(({ successors }, at) => ({
      ...{ start: at, end: at + 1, successors },
      predecessors: all.filter((other) => nodes[other].successors.includes(at)),
    }));
    const nearest = (at) => above(at).find((other) => above(other).length === above(at).length - 1);
    expect(immediatePostDominators({ blocks, exits })).toEqual(all.map(nearest));
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test('onlyExits follows unguarded jumps', () => {
  expect(
    column('@p0 bra A; @p1 ret; mov.u32 r0, 0; bra A; B: ret; A: bra B;', 'onlyExits'),
  ).toEqual([false, false, false, true, true, true]);
});

test('a function follows the kernel and has one ret, where its paths meet', () => {
  const before =
    '.func unused() { ret; } .func f() { .reg .pred q; @q ret; @q bra L; ret; L: membar.gl; ret; }';
  const body = '@p0 call f; ret;';
  expect(column(body, 'kind', { before })).toEqual([
    'branch',
    'exit',
    'branch',
    'branch',
    'branch',
    'fence',
    'indirect-branch',
  ]);
  expect(column(body, 'target', { before })).toEqual([2, NO_PC, 6, 5, 6, NO_PC, NO_PC]);
  expect(column(body, 'reconvergence', { before })).toEqual([1, NO_PC, 6, 6, 6, NO_PC, NO_PC]);
});

test.each([
  ['mad.lo.s32 r0, r0, r0, r0;', 'compute', 'intMad'],
  ['rem.u64 rd0, rd0, rd0;', 'compute', 'intDiv'],
  ['max.f64 rd0, rd0, rd0;', 'compute', 'f64MinMax'],
  ['add.f16x2 r0, r0, r0;', 'compute', 'f32Add'],
  ['sqrt.rn.f32 f0, f0;', 'compute', 'special'],
  ['cvt.rn.f32.f64 f0, rd0;', 'compute', 'simple'],
  ['shfl.sync.up.b32 r0, r0, 1, 0, -1;', 'warp-sync', 'shuffle'],
  ['bar.warp.sync -1;', 'warp-sync', 'simple'],
  ['bar.arrive 0, 32;', 'barrier-arrive', 'simple'],
  ['bar.red.popc.u32 r0, 0, p0;', 'barrier', 'simple'],
  ['.param .b32 a; st.param.b32 [a], r0;', 'compute', 'simple'],
  ['ld.param.u64 rd0, [p];', 'load', 'simple', { space: 'param', bytes: 8, bypassesL1: false }],
  [
    'ld.global.cg.v4.f32 {f0,f1,f2,f3}, [rd0];',
    'load',
    'simple',
    { space: 'global', bytes: 16, bypassesL1: true },
  ],
  ['st.u8 [rd0], r0;', 'store', 'simple', { space: 'generic', bytes: 1, bypassesL1: false }],
  [
    'red.shared::cta.add.u32 [r0], 1;',
    'atomic',
    'simple',
    { space: 'shared', bytes: 4, bypassesL1: true },
  ],
])('%s is a %s of row %s', (body, kind, operation, access = undefined) => {
  expect(compile(body).program.instructions[0]).toMatchObject({ kind, operation, access });
});

test('dependences are between PTX registers, the guard and the carry flag', () => {
  const body =
    'add.cc.u32 r0, r1, r1; @p0 addc.u32 r2, r0, 0; st.global.v2.u32 [rd0], {r2, r1}; ret;';
  expect(column(body, 'reads')).toEqual([[0], [1, 3, 2], [5, 4, 0], []]);
  expect(column(body, 'writes')).toEqual([[1, 2], [4], [], []]);
});

test('registers share a row once dead, but a guarded write keeps the old value alive', () => {
  const body = (guard) =>
    `mov.u32 r0, 1; mov.u32 r1, 2; st.u32 [0], r1; ${guard} mov.u32 r0, 3; st.u32 [0], r0;`;
  expect(compile(body('')).rows).toBe(1);
  expect(compile(body('@p0')).rows).toBe(2);
});

test('the register count follows the live values, within launch bounds', () => {
  const loads = (count) =>
    Array.from({ length: count }, (_, at) => `ld.global.u64 v${at}, [rd0+${8 * at}];`).join(' ');
  const body = (count) =>
    `.reg .b64 v<40>; ld.param.u64 rd0, [p]; ${loads(count)} ${loads(count).replace(/ld(\S+) (\w+), (\S+);/g, 'st$1 $3, $2;')}`;
  const registers = (count, tuning?) => compile(body(count), { tuning }).program.registers;
  expect([registers(2), registers(40)]).toEqual([9, 104]);
  expect(registers(40, '.maxnreg 32')).toBe(32);
  expect(registers(40, '.maxntid 256 .minnctapersm 4')).toBe(64);
});

test('only warp instructions without .sync need lockstep', () => {
  expect(compile('vote.any.pred p0, p1;').program.needsLockstep).toBe(true);
  expect(compile('vote.sync.any.pred p0, p1, -1; activemask.b32 r0;').program.needsLockstep).toBe(
    false,
  );
});

test('a pass rewrites the body before analysis', () => {
  const dropFences = (func) => ({
    ...func,
    body: func.body.filter((item) => item.name !== 'membar'),
  });
  expect(column('@p0 bra L; membar.gl; L: ret;', 'target', { passes: [dropFences] })).toEqual([
    1,
    NO_PC,
  ]);
});
