import { dualPath } from './divergence/dual-path';
import { pdom } from './divergence/pdom';
import { tbc } from './divergence/tbc';
import { policies as reconvergence } from './lists/reconvergence';
import { policies as regrouping } from './lists/regrouping';
import { policies as coIssue } from './lists/co-issue';
import { policies as scheduling } from './lists/scheduling';
import { policies as residency } from './lists/residency';
import { policies as cores } from './lists/cores';
import type { Policy } from './policy';
import { gto } from './scheduler/gto';
import { lrr } from './scheduler/lrr';
import { oldest } from './scheduler/oldest';

export type { Policy };

export const POLICIES: readonly Policy[] = [
  pdom,
  tbc,
  dualPath,
  lrr,
  gto,
  oldest,
  ...reconvergence,
  ...regrouping,
  ...coIssue,
  ...scheduling,
  ...residency,
  ...cores,
];
