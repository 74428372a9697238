import { fermi } from '../fermi';
import { KIB } from '../figures';
import { deriveMachine } from '../schema';

export const compaction = deriveMachine(fermi, {
  id: 'compaction',
  name: 'Compaction (Rhu and Erez)',
  summary:
    '30 SMs with one 32-lane scheduler, 32 KiB of L1 each and 1 MiB of L2, in 64-byte lines.',
  sources: [
    {
      settings:
        'defaults, sm.count, sm.threads, sm.registers, sm.sharedBytes, sm.simdWidth, the size, ways and ' +
        'lines of l1 and l2, dram.channels, dram.scheduler',
      source:
        'Table 2 of Minsoo Rhu and Mattan Erez, "Maximizing SIMD Resource Utilization in GPGPUs with ' +
        'SIMD Lane Permutation", ISCA 2013',
    },
    {
      settings: 'sm.schedulers, alu.count, sm.dependences',
      source:
        "Our reading of the paper's simulator, GPGPU-Sim 2.1: one pipeline, and one instruction in " +
        'flight for each warp',
    },
    {
      settings: 'The line sizes of the read-only caches',
      source: "Cut to the L2's, which they cannot exceed",
    },
    { settings: 'The rest, which the paper does not give', source: 'As on fermi' },
  ],
  defaults: 'pdom+sticky',
  sm: {
    count: 30,
    threads: 1024,
    registers: 16384,
    sharedBytes: 32 * KIB,
    schedulers: 1,
    dependences: 'one-in-flight',
  },
  alu: { count: 1 },
  instructionCache: { lineBytes: 64 },
  l1: { bytes: 32 * KIB, ways: 8, lineBytes: 64 },
  l2: { bytes: 1024 * KIB, ways: 64, lineBytes: 64 },
  dram: { channels: 8 },
});
