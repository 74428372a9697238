import { loadQueues } from '../memory/load-queues';
import { sharingTracker } from '../memory/sharing-tracker';
import type { Policy } from '../policy';
import { gpuduet } from '../residency/gpuduet';
import { registerSharing } from '../residency/register-sharing';
import { virtualThread } from '../residency/virtual-thread';
import { owf } from '../scheduler/owf';

export const policies: readonly Policy[] = [
  registerSharing,
  owf,
  virtualThread,
  gpuduet,
  loadQueues,
  sharingTracker,
];
