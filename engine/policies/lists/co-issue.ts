import { mimd } from '../divergence/mimd';
import type { Policy } from '../policy';

export const policies: readonly Policy[] = [mimd];
