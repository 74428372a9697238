import { dualPath } from '../papers/dual-path';
import { interweaving } from '../papers/interweaving';
import { pairedPath } from '../papers/paired-path';
import { subwarp } from '../papers/subwarp';
import type { Machine } from '../schema';

export const machines: readonly Machine[] = [interweaving, dualPath, pairedPath, subwarp];
