import { dualPath } from './divergence/dual-path';
import { pdom } from './divergence/pdom';
import { tbc } from './divergence/tbc';
import type { Policy } from './policy';
import { gto } from './scheduler/gto';
import { lrr } from './scheduler/lrr';
import { oldest } from './scheduler/oldest';

export type { Policy };

export const POLICIES: readonly Policy[] = [pdom, tbc, dualPath, lrr, gto, oldest];
