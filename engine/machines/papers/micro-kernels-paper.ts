import { KIB } from '../figures';
import { deriveMachine } from '../schema';
import { tesla } from '../tesla';

export const microKernelsPaper = deriveMachine(tesla, {
  id: 'micro-kernels-paper',
  name: 'Dynamic micro-kernels (Quadro FX 5800 with 64 KiB on chip)',
  summary: 'The machine of the micro-kernel paper: tesla with room on chip for spawn memory.',
  sources: [
    {
      settings: 'sm, l1.bytes, l2.bytes, dram.channels',
      source:
        'Table I of Michael Steffen and Joseph Zambreno, "Improving SIMT Efficiency of Global ' +
        'Rendering Algorithms with Architectural Support for Dynamic Micro-Kernels"',
    },
    {
      settings: 'clockMHz, dram.clockMHz',
      source:
        "That paper's cycle issues a whole warp, so it is four of ours. Its 8 bytes a cycle for " +
        "each memory module name no clock; tesla's GDDR3 has a bus of 8 bytes and is kept",
    },
    { settings: 'The rest', source: 'As on tesla' },
  ],
  defaults: 'pdom+lrr',
  sm: { sharedBytes: 64 * KIB },
});
