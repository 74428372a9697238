import { loadQueues } from '../memory/load-queues';
import { sharingTracker } from '../memory/sharing-tracker';
import type { Policy } from '../policy';

export const policies: readonly Policy[] = [loadQueues, sharingTracker];
