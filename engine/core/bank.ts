import { filled } from '../arrays';
import type { Context } from './context';
import { UNITS } from './decoded';

export const SEATS = 32;
/** A wait shorter than this is kept in the bank, where waking costs nothing for each context. */
export const SHORT_WAIT = 32;

/** Up to 32 of a scheduler's contexts, each a bit in these masks. Most schedulers need one bank. */
export class Bank {
  readonly contexts = new Array<Context>(SEATS);
  taken = 0;
  /** A context sits where its turn says, so that round-robin is a bit trick. These could not. */
  guests = 0;
  ready = 0;
  /** With an empty instruction buffer. */
  hungry = 0;
  /** Those that the present choice is among. */
  candidates = 0;
  /** By unit, those whose next instruction needs it. */
  readonly needs = filled(UNITS);
  /** By cycle modulo SHORT_WAIT, those that become ready then. */
  readonly due = filled(SHORT_WAIT);

  constructor(
    /** The turn of seat 0, and the step from one seat's to the next. */
    readonly firstTurn: number,
    readonly turnStep: number,
  ) {}
}
