import { fermi } from './fermi';
import { maxwell } from './maxwell';
import type { Machine } from './schema';
import { tesla } from './tesla';
import { volta } from './volta';

export const MACHINES: readonly Machine[] = [fermi, tesla, maxwell, volta];
