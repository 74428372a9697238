import { KIB } from '../figures';
import { deriveMachine } from '../schema';
import { divergeOnMiss } from './diverge-on-miss';

export const sharingTracker = deriveMachine(divergeOnMiss, {
  id: 'sharing-tracker',
  name: 'Sharing tracker (32 simple cores, L1 only)',
  summary: '32 cores of 16 warps that block on a miss, 32 KiB of L1 in 64-byte lines, and no L2.',
  sources: [
    {
      settings: 'defaults, clockMHz, sm, l1, privateL2, l2.bytes',
      source:
        'Section 6.4 of David Tarjan, "Efficient Throughput Cores for Asymmetric Manycore ' +
        'Processors", 2009. It has 1 to 16 warps, which sm.threads sets, and no limit on outstanding requests',
    },
    {
      settings: 'crossbar.latency, l2.latency, dram',
      source:
        "Set to give its 100 cycles from another core's L1, and 500 cycles and 256 GB/s from DRAM",
    },
    {
      settings: 'l2.slicesPerChannel',
      source: 'Ours: as many crossbar ports on the memory side as there are cores',
    },
    { settings: 'The rest', source: 'As on diverge-on-miss' },
  ],
  l1: { ways: 8, lineBytes: 64 },
  crossbar: { latency: 21 },
  l2: { slicesPerChannel: 4, latency: 352 },
});

export const sharingTrackerPrivateL2 = deriveMachine(sharingTracker, {
  id: 'sharing-tracker-private-l2',
  name: 'Sharing tracker (32 simple cores, private L2s)',
  summary: 'The sharing-tracker machine with 256 KiB of L2 in each core.',
  sources: sharingTracker.sources,
  privateL2: { bytes: 256 * KIB, ways: 16, latency: 20 },
});

export const sharingTrackerSharedL2 = deriveMachine(sharingTracker, {
  id: 'sharing-tracker-shared-l2',
  name: 'Sharing tracker (32 simple cores, shared L2)',
  summary:
    'The sharing-tracker machine with 8 MiB of shared L2, which the thesis does not simulate.',
  sources: [
    {
      settings: 'l2, dram.latency',
      source:
        'Ours: the capacity of all the private L2s, with a hit that takes as long as a remote hit and DRAM as far away as before',
    },
    { settings: 'The rest', source: 'As on sharing-tracker' },
  ],
  l2: { bytes: 8192 * KIB, ways: 16, latency: 56 },
  dram: { latency: 396 },
});
