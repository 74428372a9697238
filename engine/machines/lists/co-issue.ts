import { opcodeConvergence } from '../papers/opcode-convergence';
import type { Machine } from '../schema';

export const machines: readonly Machine[] = [opcodeConvergence];
