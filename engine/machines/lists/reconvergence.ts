import { dualPath } from '../papers/dual-path';
import { interweaving } from '../papers/interweaving';
import type { Machine } from '../schema';

export const machines: readonly Machine[] = [interweaving, dualPath];
