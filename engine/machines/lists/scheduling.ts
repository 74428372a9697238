import { microKernelsPaper } from '../papers/micro-kernels-paper';
import { proPaper } from '../papers/pro-paper';
import type { Machine } from '../schema';

export const machines: readonly Machine[] = [proPaper, microKernelsPaper];
