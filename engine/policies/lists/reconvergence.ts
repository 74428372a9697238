import { convergenceBarriers } from '../divergence/convergence-barriers';
import { divergeOnMiss } from '../divergence/diverge-on-miss';
import { dws } from '../divergence/dws';
import { pairedPath } from '../divergence/paired-path';
import { robustDws } from '../divergence/robust-dws';
import { robustSimd } from '../divergence/robust-simd';
import { subwarp } from '../divergence/subwarp';
import { threadFrontiers } from '../divergence/thread-frontiers';
import { frontierLayout } from '../layout/frontier-layout';
import type { Policy } from '../policy';

export const policies: readonly Policy[] = [
  frontierLayout,
  threadFrontiers,
  pairedPath,
  dws,
  convergenceBarriers,
  subwarp,
  divergeOnMiss,
  robustSimd,
  robustDws,
];
