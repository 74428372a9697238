import { microKernels } from '../divergence/micro-kernels';
import { cff } from '../fetch/cff';
import { fef } from '../fetch/fef';
import { rrFetch } from '../fetch/rr-fetch';
import type { Policy } from '../policy';
import { vtw } from '../residency/vtw';
import { warpDispatch } from '../residency/warp-dispatch';
import { baws } from '../scheduler/baws';
import { pro } from '../scheduler/pro';
import { saws } from '../scheduler/saws';
import { twoLevel } from '../scheduler/two-level';
import { vtwScheduler } from '../scheduler/vtw-scheduler';

export const policies: readonly Policy[] = [
  twoLevel,
  pro,
  baws,
  saws,
  cff,
  fef,
  rrFetch,
  vtw,
  vtwScheduler,
  microKernels,
  warpDispatch,
];
