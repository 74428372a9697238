import { fermi } from '../fermi';
import { deriveMachine } from '../schema';

export const pairedPath = deriveMachine(fermi, {
  id: 'paired-path',
  name: 'Paired-path (16 lanes)',
  summary: "Fermi with 16 lanes. For the paper's warps, give each design warp-size=16.",
  sources: [
    {
      settings: 'sm.simdWidth, fetch.instructionBytes',
      source:
        'The warps of 16 and instructions of 8 bytes in Yun-Chi Huang and others, "Dynamic SIMD ' +
        'Re-convergence with Paired-Path Comparison"',
    },
    { settings: 'The rest', source: 'As on fermi, since the paper gives no more' },
  ],
  sm: { simdWidth: 16 },
});
