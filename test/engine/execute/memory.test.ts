import { describe, expect, test } from 'vitest';
import { createDevice } from '../../../engine/execute/device';
import { GLOBAL_BASE } from '../../../engine/execute/executor';
import { FunctionalGpu } from '../../support/functional';
import { F16, F32, F64 } from './exact-float';
import {
  bitsIn,
  check,
  combinations,
  each,
  integerEdges,
  kernelOf,
  MACHINE,
  runBody,
  valueOf,
} from './harness';

const TYPES = ['u8', 's8', 'u16', 's16', 'u32', 's32', 'b64', 'f32', 'f64'];

/** Puts the address of 32 bytes of the thread's own in `w`, in each way of addressing them. */
const PLACES = ['global', 'shared', 'local'].flatMap((space) => {
  const own = space === 'local' ? '' : 'mov.u32 u, %tid.x; mad.wide.u32 w, u, 32, w;';
  const setUp = `.${space} .align 32 .b8 area[1024]; mov.u64 w, area; ${own}`;
  return [
    { name: space, space: `.${space}`, setUp },
    { name: `generic ${space}`, space: '', setUp: `${setUp} cvta.${space}.u64 w, w;` },
  ];
});

describe.each(PLACES)('$name', ({ space, setUp }) => {
  test('loads extend and stores cut every type', () => {
    for (const type of TYPES) {
      const size = bitsIn(type) / 8;
      const body = `${setUp} st${space}.b64 [w+8], b; st.volatile${space}.${type} [w+8], a;`;
      const rows = integerEdges('b64').map((a) => [a, 0x0123456789abcdefn]);
      check(
        `${body} ld${space}.${type} d, [w+8];`,
        Array(3).fill('b64'),
        (a) => valueOf(type, a),
        rows,
      );
      const merged = (a, b) =>
        ((b >> BigInt(8 * size)) << BigInt(8 * size)) | BigInt.asUintN(8 * size, a);
      check(`${body} ld${space}.b64 d, [w+8];`, Array(3).fill('b64'), merged, rows);
    }
  });

  test('vectors', () => {
    const types = ['b64', 'b32', 'b32'];
    const stored = `${setUp} st${space}.v4.b32 [w], {a, 5, b, a};`;
    check(`${stored} ld${space}.v2.b64 {_, d}, [w];`, types, (a, b) => b | (a << 32n));
    check(`${stored} ld${space}.v4.s16 {t, d, u, _}, [w+8];`, types, (_, b) =>
      BigInt.asIntN(16, b >> 16n),
    );
    check(
      `${setUp} st${space}.v2.u8 [w], {a, b}; ld${space}.u16 d, [w];`,
      types,
      (a, b) => (a & 255n) | ((b & 255n) << 8n),
    );
  });
});

describe.each(PLACES.filter(({ name }) => !name.includes('local')))(
  'atomics on $name',
  ({ name, space, setUp }) => {
    const both = (opcode, type, updated, rows?, operands = 'b') => {
      const start = `${setUp} st${space}.b${bitsIn(type)} [w], a;`;
      const types = Array(operands === 'b' ? 3 : 4).fill(type);
      const atom = `atom${space}.${opcode}.${type} d, [w], ${operands};`;
      const update = /cas|exch/.test(opcode) ? atom : `red${space}.${opcode}.${type} [w], b;`;
      check(`${start} ${atom}`, types, (a) => a, rows);
      check(`${start} ${update} ld${space}.b${bitsIn(type)} d, [w];`, types, updated, rows);
    };

    test('integers', () => {
      for (const type of ['u32', 's32', 'u64', 's64']) {
        both('add', type, (a, b) => a + b);
        both('min', type, (a, b) => (a < b ? a : b));
        both('relaxed.gpu.max', type, (a, b) => (a > b ? a : b));
      }
      both('inc', 'u32', (a, b) => (a >= b ? 0n : a + 1n));
      both('dec', 'u32', (a, b) => (a === 0n || a > b ? b : a - 1n));
      for (const type of ['b32', 'b64']) {
        both('and', type, (a, b) => a & b);
        both('or', type, (a, b) => a | b);
        both('xor', type, (a, b) => a ^ b);
        both('exch', type, (_, b) => b);
      }
      for (const type of ['b16', 'b32', 'b64'])
        both('cas', type, (a, b, c) => (a === b ? c : a), undefined, 'b, c');
    });

    test('floats, of which global memory flushes f32 subnormals', () => {
      const rows = (float) => combinations(float.edges(), float.edges());
      const flush = name.includes('global') ? F32.flush : (bits) => bits;
      both('add', 'f32', (a, b) => flush(F32.add(flush(a), flush(b), 'rn')), rows(F32));
      both('add', 'f64', (a, b) => F64.add(a, b, 'rn'), rows(F64));
      both('add.noftz', 'f16', (a, b) => F16.add(a, b, 'rn'), rows(F16));
    });
  },
);

test('threads take an atomic in lane order', () => {
  const before = '.global .u32 counter = 100;';
  expect(runBody('atom.global.add.u32 r0, [counter], 2;', { before })).toEqual(
    each(32, (t) => 100 + 2 * t),
  );
});

test('consecutive and uniform accesses leave alone the lanes and words of threads that do not run', () => {
  const result =
    runBody(`st.global.u32 [slot], 7; mov.u32 r0, -1; mov.u32 r2, -1; rem.u32 r1, tid, 3; setp.eq.u32 p0, r1, 1;
    @p0 st.global.u32 [slot], tid; @!p0 ld.global.nc.u32 r0, [slot]; @p0 ld.global.cg.u32 r2, [base+16];
    ld.global.L1::evict_last.L2::128B.u32 r3, [slot]; mad.lo.s32 r0, r0, 100, r2; mad.lo.s32 r0, r0, 100, r3; membar.gl; fence.acq_rel.cta;`);
  expect(result).toEqual(each(32, (t) => (t % 3 === 1 ? -9600 + t : 69907)));
});

test('variables: initial values, addresses in them, and dynamic shared memory', () => {
  const before = `.const .s16 rows[][3] = {{1, -2}, {3, 4, 5}};
    .global .f32 half = 0.5;
    .global .u64 pointers[2] = {generic(rows) + 2, generic(half)};
    .global .align 8 .u8 spelled[8] = {0xff(half), 0xff00(half), 0xff0000(half), 0xff000000(half)};
    .shared .u8 fixed[3]; .extern .shared .align 4 .b8 dynamic[];`;
  const first = (body) => runBody(body, { before, threads: 1, sharedBytes: 4 })[0];
  expect(first('ld.const.s16 r0, [rows+4];')).toBe(0);
  expect(first('ld.const.s16 r0, rows[5];')).toBe(5);
  expect(first('ld.global.u64 rd0, [pointers]; ld.s16 r0, [rd0];')).toBe(-2);
  expect(first('ld.u64 rd0, [pointers+8]; ld.f32 r0, [rd0];')).toBe(0x3f000000);
  expect(first('ldu.global.u64 rd0, [spelled]; ld.f32 r0, [rd0];')).toBe(0x3f000000);
  expect(first('st.shared.u8 [fixed], 1; st.shared.u32 [dynamic], 9; mov.u32 r0, dynamic;')).toBe(
    16,
  );
  expect(
    first('mov.u32 r1, %reserved_smem_offset_1; st.shared.u8 [r1], 1; ld.shared.u8 r0, [fixed];'),
  ).toBe(0);
  expect(
    first('mov.u64 rd0, out; ld.param.u32 r0, [rd0]; cvt.u32.u64 r1, base; sub.u32 r0, r0, r1;'),
  ).toBe(0);
});

test('one generic access can reach every space, and says where each thread went', () => {
  const ptx = kernelOf(
    `.local .u32 mine[2]; st.local.u32 [mine+4], tid; st.shared.u32 [ours+8], 50;
    cvta.local.u64 rd1, mine+4; cvta.shared.u64 rd2, ours+8; cvta.const.u64 rd3, fixed+12; and.b32 r1, tid, 3;
    setp.eq.u32 p1, r1, 1; setp.eq.u32 p2, r1, 2; setp.eq.u32 p3, r1, 3;
    selp.b64 rd0, rd1, slot, p1; selp.b64 rd0, rd2, rd0, p2; selp.b64 rd0, rd3, rd0, p3;
    isspacep.shared p4, rd0; isspacep.global p5, rd0; @p4 add.u32 r2, r2, 1000; @p5 add.u32 r2, r2, 2000;
    ld.u32 r0, [rd0]; add.u32 r0, r0, r2; st.global.u32 [slot], r0; ret;`,
    '.shared .u32 ours[3]; .const .u32 fixed[4] = {0, 0, 0, 60};',
  );
  const device = createDevice(ptx, 'generic.ptx');
  const address = device.allocate('out', 128);
  const program = device.program('k');
  const executor = device.launch(
    program,
    { grid: [1, 1, 1], block: [32, 1, 1], args: [{ address }], dynamicSharedBytes: 0 },
    MACHINE,
  );
  const warp = executor.createWarp(executor.createBlock(0, 0), 0, 0);
  const lanes = () =>
    (['local', 'shared', 'const'] as const).map((space) => executor.genericLanes(space) >>> 0);
  expect(address).toBe(GLOBAL_BASE);
  for (const { pc, opcode } of program.instructions) {
    if (opcode !== 'ld.u32') {
      executor.execute(pc, warp, -1);
      continue;
    }
    executor.execute(pc, warp, 0x77777777);
    expect(lanes()).toEqual([0x22222222, 0x44444444, 0]);
    expect([...executor.laneValues.slice(4, 7)]).toEqual([(address + 16) | 0, 4, 8]);
    executor.execute(pc, warp, 0x88888888 | 0);
    expect(lanes()).toEqual([0, 0, 0x88888888]);
    expect(executor.laneValues[7]).toBe(12);
  }
  expect([...new Int32Array(device.view(address, 128).slice().buffer)]).toEqual(
    each(32, (t) => [2000, t, 1050, 60][t % 4]),
  );
});

test('blocks and buffers start as zeros, though their memory is reused', () => {
  const gpu = new FunctionalGpu(
    kernelOf(`.shared .u32 s; .local .u32 l; ld.shared.u32 r1, [s]; ld.local.u32 r2, [l]; add.u32 r0, r0, r1; add.u32 r0, r0, r2;
      red.global.add.u32 [base], r0; mov.u32 r0, 1; st.shared.u32 [s], r0; st.local.u32 [l], r0; ret;`),
  );
  const out = gpu.allocate('out', 'u32', 1);
  gpu.launch({ kernel: 'k', grid: [5], block: [32], args: [out] });
  expect([...out.read()]).toEqual([0]);
  expect(
    gpu
      .allocate('later', 'u8', 1 << 21)
      .read()
      .every((byte) => byte === 0),
  ).toBe(true);
});
