import { compaction } from '../papers/compaction';
import type { Machine } from '../schema';

export const machines: readonly Machine[] = [compaction];
