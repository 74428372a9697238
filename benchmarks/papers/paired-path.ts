import type { Paper } from '../../engine/study/claims';

export const pairedPath: Paper = {
  id: 'paired-path',
  title: 'Dynamic SIMD Re-convergence with Paired-Path Comparison',
  authors: 'Huang, Hsu, Hsieh, Wang, Lu and Chen',
  choice:
    'short-circuit for its three unstructured microbenchmarks, which it does not list, and ' +
    'pathfinder, the one program that it names.',
  experiments: [
    {
      name: 'Unstructured control flow',
      machine: 'paired-path',
      workloads: ['short-circuit'],
      designs: ['pdom:warp-size=16', 'paired-path:warp-size=16'],
      claims: [
        {
          id: 'activity',
          text: 'Early reconvergence raises SIMD efficiency',
          where: '§IV',
          paperValue: 1.1336,
          design: 'paired-path:warp-size=16',
          measure: 'simdEfficiency',
        },
      ],
    },
    {
      name: 'Without markers',
      machine: 'paired-path',
      workloads: ['pathfinder'],
      designs: ['paired-path:warp-size=16:mode=explicit', 'paired-path:warp-size=16'],
      claims: [
        {
          id: 'markers',
          text: 'Dropping the markers saves instructions on pathfinder',
          where: '§IV',
          paperValue: 0.93,
          design: 'paired-path:warp-size=16',
          measure: 'warpInstructions',
        },
      ],
    },
  ],
  untested: ['A simpler finalizer: that is not a measurement.'],
};
