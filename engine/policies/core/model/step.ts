import type { ScalarInstruction } from './code';
import type { HardwareContext } from './hardware-context';
import { FORESEEN } from './predictor';

/** Where an access went. Those from SHARED on can be written, and so can alias. */
export const NOWHERE = 0;
export const PARAMETERS = 1;
export const CONSTANTS = 2;
export const SHARED = 3;
export const LOCAL = 4;
export const GLOBAL = 5;

/** One executed instruction of one thread: all that timing needs to schedule it, or replay it. */
export class Step {
  /** NOWHERE unless it accessed memory, which it does not if its guard failed. */
  space = NOWHERE;
  address = 0;
  taken = false;
  prediction = FORESEEN;
  /** The thread fetches no more until this commits. */
  drains = false;
  /** When its result can be used; NEVER while that is not known. */
  doneAt = 0;

  constructor(
    readonly context: HardwareContext,
    public instruction: ScalarInstruction,
  ) {}

  overlaps(other: Step): boolean {
    const ahead = (other.address - this.address) | 0;
    return (
      this.space === other.space &&
      ahead < this.instruction.bytes &&
      -ahead < other.instruction.bytes
    );
  }
}
