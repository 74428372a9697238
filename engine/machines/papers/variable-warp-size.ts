import { fermi } from '../fermi';
import { alu, KIB } from '../figures';
import { deriveMachine } from '../schema';
import { FLAT_DRAM } from './flat-dram';

/** With the pipeline's 6 cycles, these make the paper's 10. */
const ARITHMETIC = alu(4, 1);
const ON_THE_ALU = Object.entries(fermi.operations).filter(
  ([name, { unit }]) => unit === 'alu' && name !== 'shuffle',
);

export const variableWarpSize = deriveMachine(fermi, {
  id: 'variable-warp-size',
  name: 'Variable warp size (one SM)',
  summary:
    'One SM of 32 lanes and 1024 threads, with 64 KiB of L1, 128 KiB of L2, and 32 bytes a cycle from DRAM.',
  sources: [
    {
      settings:
        'defaults, sm.count, sm.threads, sm.schedulers, alu.count, fetch.bufferEntries, ' +
        'instructionCache.bytes, l1.bytes, l1.ways, l2.bytes',
      source:
        "Sections 2 and 5 and Table 1 of Timothy G. Rogers, Daniel R. Johnson, Mike O'Connor and " +
        'Stephen W. Keckler, "A Variable Warp Size Architecture", ISCA 2015',
    },
    {
      settings: 'operations on the ALUs, dram, l2.slicesPerChannel',
      source: "Set to give that table's 10 cycles and 32 bytes a cycle. Rows cost nothing to open",
    },
    {
      settings: 'fetch.latency',
      source:
        'Our choice, so that a warp with a buffer of one instruction can issue in every cycle',
    },
    { settings: 'The rest', source: 'As on fermi' },
  ],
  defaults: 'pdom+gto',
  sm: { count: 1, threads: 1024, schedulers: 1 },
  fetch: { bufferEntries: 1, latency: 1 },
  alu: { count: 1 },
  operations: Object.fromEntries(ON_THE_ALU.map(([name]) => [name, ARITHMETIC])),
  instructionCache: { bytes: 64 * KIB },
  l1: { bytes: 64 * KIB, ways: 8 },
  l2: { bytes: 128 * KIB, slicesPerChannel: 1 },
  dram: { channels: 1, clockMHz: 2 * fermi.clockMHz, ...FLAT_DRAM },
});
