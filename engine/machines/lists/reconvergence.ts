import { divergeOnMiss } from '../papers/diverge-on-miss';
import { dualPath } from '../papers/dual-path';
import { interweaving } from '../papers/interweaving';
import { pairedPath } from '../papers/paired-path';
import { robustSimd } from '../papers/robust-simd';
import { subwarp } from '../papers/subwarp';
import type { Machine } from '../schema';

export const machines: readonly Machine[] = [
  interweaving,
  dualPath,
  pairedPath,
  subwarp,
  divergeOnMiss,
  robustSimd,
];
