import { fermi } from '../fermi';
import { alu, KIB, sfu } from '../figures';
import { deriveMachine } from '../schema';
import { FLAT_DRAM } from './flat-dram';

/** With the pipeline's 6 cycles, these make the paper's 8. */
const ARITHMETIC = alu(2, 1);

export const interweaving = deriveMachine(fermi, {
  id: 'interweaving',
  name: 'Interweaving (one Fermi-like SM)',
  summary: 'One SM of 32 warps with two schedulers, 48 KiB of L1, no L2, and 10 GB/s of memory.',
  sources: [
    {
      settings: 'defaults, clockMHz, sm.count, sm.threads, l1, l2.bytes',
      source:
        'Section 2 and Table 2 of Nicolas Brunie, Caroline Collange and Gregory Diamos, ' +
        '"Simultaneous Branch and Warp Interweaving for Sustained GPU Performance", ISCA 2012',
    },
    {
      settings: 'operations on the ALUs',
      source: "Set to give that table's 8 cycles between dependent instructions",
    },
    {
      settings: 'operations.special',
      source: "Eight SFU lanes, which with 64 of ALU and 32 of load/store make Section 5.1's 104",
    },
    {
      settings: 'l2.latency, dram',
      source:
        "Set to give that table's 330 ns and 10 GB/s. Its memory has a constant latency, so rows " +
        'cost nothing to open',
    },
    { settings: 'The rest', source: 'As on fermi' },
  ],
  defaults: 'pdom+oldest',
  clockMHz: 1000,
  sm: { count: 1, threads: 1024 },
  operations: {
    simple: ARITHMETIC,
    intAdd: ARITHMETIC,
    intMinMax: ARITHMETIC,
    intMul: ARITHMETIC,
    intMad: ARITHMETIC,
    f32Add: ARITHMETIC,
    f32MinMax: ARITHMETIC,
    f32Mul: ARITHMETIC,
    f32Fma: ARITHMETIC,
    special: sfu(8, 4),
  },
  l1: { bytes: 48 * KIB, ways: 6, latency: 3, index: 'linear' },
  l2: { bytes: 0, slicesPerChannel: 1, latency: 185 },
  dram: { channels: 1, clockMHz: 625, ...FLAT_DRAM },
});
