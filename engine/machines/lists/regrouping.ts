import { compaction } from '../papers/compaction';
import { hybridWarps } from '../papers/hybrid-warps';
import { largeWarps } from '../papers/large-warps';
import { warpResizing } from '../papers/warp-resizing';
import type { Machine } from '../schema';

export const machines: readonly Machine[] = [compaction, hybridWarps, largeWarps, warpResizing];
