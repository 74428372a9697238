import { capri } from '../compaction/capri';
import { slp } from '../lane-map/slp';
import type { Policy } from '../policy';
import { sticky } from '../scheduler/sticky';

export const policies: readonly Policy[] = [capri, slp, sticky];
