import { loadQueues } from '../memory/load-queues';
import { sharingTracker } from '../memory/sharing-tracker';
import type { Policy } from '../policy';
import { virtualThread } from '../residency/virtual-thread';

export const policies: readonly Policy[] = [virtualThread, loadQueues, sharingTracker];
