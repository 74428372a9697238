import { loadQueues } from '../memory/load-queues';
import { sharingTracker } from '../memory/sharing-tracker';
import type { Policy } from '../policy';
import { gpuduet } from '../residency/gpuduet';
import { virtualThread } from '../residency/virtual-thread';

export const policies: readonly Policy[] = [virtualThread, gpuduet, loadQueues, sharingTracker];
