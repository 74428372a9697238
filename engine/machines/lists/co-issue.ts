import { opcodeConvergence } from '../papers/opcode-convergence';
import { variableWarpSize } from '../papers/variable-warp-size';
import type { Machine } from '../schema';

export const machines: readonly Machine[] = [opcodeConvergence, variableWarpSize];
