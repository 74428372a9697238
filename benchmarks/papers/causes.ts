import type { Cause } from '../../engine/study/claims';

/** One for each claim that recorded.json has as not reproduced, by paper and claim. */
export const CAUSES: Readonly<Record<string, Cause>> = {};
