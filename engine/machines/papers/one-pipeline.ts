import { OPERATIONS } from '../../compiler/program';
import { alu } from '../figures';

/** For papers in which every instruction passes through the same pipeline, in the same time. */
export const ONE_PIPELINE = Object.fromEntries(OPERATIONS.map((name) => [name, alu(1, 1)]));
