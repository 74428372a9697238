import { mimd } from '../divergence/mimd';
import { opcodeConvergence } from '../divergence/opcode-convergence';
import { sbi } from '../divergence/sbi';
import { vws } from '../divergence/vws';
import { swi } from '../issue/swi';
import type { Policy } from '../policy';

export const policies: readonly Policy[] = [mimd, sbi, swi, opcodeConvergence, vws];
