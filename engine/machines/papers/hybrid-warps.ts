import { deriveMachine } from '../schema';
import { tesla } from '../tesla';
import { ONE_PIPELINE } from './one-pipeline';

export const hybridWarps = deriveMachine(tesla, {
  id: 'hybrid-warps',
  name: 'Hybrid warp size (Jin)',
  summary:
    '28 SMs of 8 lanes with a 24-cycle pipeline, one instruction in flight, and perfect memory.',
  sources: [
    {
      settings:
        'defaults, sm.count, sm.registers, sm.sharedBytes, sm.simdWidth, constantCache.bytes, ' +
        'memory.model, l1.bytes, l2.bytes, dram.channels, dram.scheduler',
      source:
        'Table 5.1 of Xingxing Jin, "Improving GPU SIMD Control Flow Efficiency via Hybrid Warp ' +
        'Size Mechanism", 2012',
    },
    {
      settings: 'sm.dependences, operations, pipeline, l1.latency, constantCache.latency',
      source:
        'Sections 4.3 and 5.1 there: threads are locked until they commit, 24 cycles after issue. ' +
        'We give every operation and every hit that time',
    },
    { settings: 'The rest', source: 'As on tesla, with its crossbar in place of a mesh' },
  ],
  defaults: 'pdom+majority',
  sm: { count: 28, dependences: 'one-in-flight' },
  operations: ONE_PIPELINE,
  // With the stages before them, these make 24.
  constantCache: { latency: 9 },
  l1: { latency: 8 },
  memory: { model: 'perfect' },
});
