import type { Policy } from '../policy';

export const policies: readonly Policy[] = [];
