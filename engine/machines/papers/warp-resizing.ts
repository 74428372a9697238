import { KIB } from '../figures';
import { deriveMachine } from '../schema';
import { tesla } from '../tesla';
import { ONE_PIPELINE } from './one-pipeline';

export const warpResizing = deriveMachine(tesla, {
  id: 'warp-resizing',
  name: 'Warp resizing (Lashgar and Baniasadi)',
  summary:
    '16 SMs of 8 lanes with a 24-stage pipeline, 48 KiB of L1 each in 64-byte lines, and no L2.',
  sources: [
    {
      settings:
        'clockMHz, sm.count, sm.threads, sm.registers, sm.sharedBytes, sm.schedulers, sm.simdWidth, ' +
        'loadStore.narrowAccesses, the size, ways and lines of l1, dram.channels, dram.clockMHz',
      source:
        'Sections II, V and VI.D of Ahmad Lashgar and Amirali Baniasadi, "Dynamic Warp Resizing in ' +
        'High-Performance SIMT". The clocks follow from its 332.8 GFLOPS and 76.8 GB/s',
    },
    {
      settings: 'operations, pipeline, l1.latency, constantCache.latency',
      source: 'Its 24 stages, which we give to every operation and to a hit, for each 8 threads',
    },
    {
      settings: 'sm.dependences, defaults',
      source:
        "Our reading of the paper's simulator, GPGPU-Sim 2.1.1b: one instruction in flight for each " +
        'warp, and round robin',
    },
    { settings: 'The rest', source: 'As on tesla' },
  ],
  defaults: 'pdom+lrr',
  sm: { count: 16, dependences: 'one-in-flight' },
  pipeline: { writebackLatency: 11 },
  loadStore: { narrowAccesses: 'by-line' },
  operations: ONE_PIPELINE,
  constantCache: { latency: 12 },
  l1: { bytes: 48 * KIB, ways: 12, lineBytes: 64, latency: 11, index: 'linear' },
  dram: { channels: 6 },
});
