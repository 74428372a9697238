import { capri } from '../compaction/capri';
import { dwf, enDwf } from '../divergence/dwf';
import { dwr } from '../divergence/dwr';
import { largeWarps } from '../divergence/large-warps';
import { slp } from '../lane-map/slp';
import type { Policy } from '../policy';
import { majority } from '../scheduler/majority';
import { sticky } from '../scheduler/sticky';
import { hws } from '../width/hws';

export const policies: readonly Policy[] = [
  capri,
  slp,
  dwf,
  enDwf,
  largeWarps,
  hws,
  dwr,
  sticky,
  majority,
];
