import { dws } from '../divergence/dws';
import { pairedPath } from '../divergence/paired-path';
import { threadFrontiers } from '../divergence/thread-frontiers';
import { frontierLayout } from '../layout/frontier-layout';
import type { Policy } from '../policy';

export const policies: readonly Policy[] = [frontierLayout, threadFrontiers, pairedPath, dws];
