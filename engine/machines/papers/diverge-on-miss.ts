import { fermi } from '../fermi';
import { KIB } from '../figures';
import { deriveMachine } from '../schema';
import { FLAT_DRAM } from './flat-dram';
import { SIMPLE_CORE } from './simple-core';

export const divergeOnMiss = deriveMachine(fermi, {
  id: 'diverge-on-miss',
  name: 'Diverge on miss (32 simple cores)',
  summary: '32 cores of 16 warps that block on a miss, 32 KiB of L1 in 32-byte lines, and no L2.',
  sources: [
    {
      settings: 'defaults, clockMHz, sm, l1, l2.bytes',
      source:
        'Section 7 of David Tarjan, Jiayuan Meng and Kevin Skadron, "Increasing Memory Miss ' +
        'Tolerance for SIMD Cores", SC 2009. It has 1 to 16 warps, which sm.threads sets, and no ' +
        'limit on outstanding requests',
    },
    {
      settings: 'fetch, pipeline, alu, operations, shared.latency, the read-only caches',
      source: 'As near as can be set to its one cycle for each instruction',
    },
    { settings: 'l2.latency, dram', source: 'Set to give its 500 cycles and 256 GB/s' },
    { settings: 'The rest', source: 'As on fermi' },
  ],
  defaults: 'pdom+lrr',
  clockMHz: 2000,
  ...SIMPLE_CORE,
  sm: { count: 32, threads: 512, blocks: 16, schedulers: 1, dependences: 'block-on-miss' },
  shared: { latency: 1 },
  instructionCache: { bytes: 0 },
  l1: {
    bytes: 32 * KIB,
    lineBytes: 32,
    latency: 1,
    index: 'linear',
    stores: 'through',
    mshrs: 1024,
    merges: 1024,
    missQueue: 1024,
  },
  l2: { bytes: 0, slicesPerChannel: 1, latency: 378 },
  dram: { channels: 8, clockMHz: 2000, interleave: 'hashed', ...FLAT_DRAM },
});
