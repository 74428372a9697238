import { fermi } from './fermi';
import type { Machine } from './schema';

export const MACHINES: readonly Machine[] = [fermi];
