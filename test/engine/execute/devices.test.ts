import { expect, test } from 'vitest';
import { createDevice } from '../../../engine/execute/device';
import { MACHINE } from './harness';

/** One warp, stepped by hand, of a kernel with its thread in `t` and 64 words at `out`. */
function start(body) {
  const ptx = `.version 7.0\n.target sm_75\n.address_size 64
    .entry k(.param .u64 data) { .reg .b32 t; .reg .b64 out, w; .shared .align 4 .b8 tile[256];
    mov.u32 t, %tid.x; ld.param.u64 out, [data]; ${body} ret; }`;
  const device = createDevice(ptx, 'k.ptx');
  const address = device.allocate('out', 256);
  const program = device.program('k');
  const shape = { grid: [1, 1, 1], block: [32, 1, 1], args: [{ address }], dynamicSharedBytes: 0 };
  const executor = device.launch(program, shape, MACHINE);
  const warp = executor.createWarp(executor.createBlock(0, 0), 0, 0);
  const steps = program.instructions.length - 1;
  const step = (pc, mask = -1) => executor.execute(pc, warp, mask);
  return {
    device,
    executor,
    step,
    run(mask = -1) {
      for (let pc = 0; pc < steps; pc++) step(pc, mask);
    },
    words: () => [...new Int32Array(device.view(address, 256).slice().buffer)],
  };
}

const OWN_WORD = 'mad.wide.u32 w, t, 4, out;';

test('two devices can take turns, instruction by instruction', () => {
  const kernels = [`add.u32 t, t, 100;`, `mul.lo.u32 t, t, 3;`].map((operation) =>
    start(`${OWN_WORD} ${operation} st.global.u32 [w], t;`),
  );
  for (let pc = 0; pc < 5; pc++) for (const { step } of kernels) step(pc);
  expect(kernels.map(({ words }) => words()[7])).toEqual([107, 21]);
});

test('a device that takes over a released one’s memory finds zeros, and the old one is shut', () => {
  const first = start(`${OWN_WORD} st.global.u32 [w+128], -1; st.shared.u32 [tile+8], -1;`);
  first.run();
  first.device.release();
  first.device.release();
  const [second, third] = [5, 6].map((more) =>
    start(`${OWN_WORD} ld.shared.u32 t, [tile+8]; add.u32 t, t, ${more}; st.global.u32 [w], t;`),
  );
  second.run();
  third.run();
  expect(second.words()).toEqual([...Array(32).fill(5), ...Array(32).fill(0)]);
  expect(third.words()[0]).toBe(6);
  expect(first.words).toThrow(/released/);
});

test.each([
  [-1, 0b1111100],
  [0b1, 0],
  [0b110000, 0b100],
  [(1 << 31) | 1, 0b1111100],
])('the addresses of the threads %i, a word each, differ in the bits %i', (mask, bits) => {
  const { run, executor } = start(`${OWN_WORD} ld.global.u32 t, [w];`);
  run(mask);
  expect(executor.addressSpread).toBe(bits);
});

test('an offset may carry into the high word for some threads and not for others', () => {
  // The offset is the address of word 16, and the register runs from -64 to 60.
  const at = 'mul.wide.u32 w, t, 4; sub.s64 w, w, 64;';
  const right = start(`${at} st.global.u32 [w+0xc0000040], t;`);
  right.run();
  expect(right.words().slice(0, 32)).toEqual([...Array(32).keys()]);
  // With the same high word in every thread, those that do not carry are 2^32 too low.
  const wrong = start(`${at} or.b64 w, w, 0xffffffff00000000; st.global.u32 [w+0xc0000040], t;`);
  expect(() => wrong.run()).toThrow(/thread \(16, 0, 0\)/);
});
