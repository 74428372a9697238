import type { Machine } from '../schema';

export const machines: readonly Machine[] = [];
