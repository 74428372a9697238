import { filled } from '../arrays';
import type { Context } from './context';
import { ALU, FPU, LOAD_STORE, SFU } from './decoded';

export const SEATS = 32;
/** A wait shorter than this is kept in the bank, where waking costs nothing for each context. */
export const SHORT_WAIT = 32;

/**
 * Up to 32 of a scheduler's contexts, each a bit in these masks. Most schedulers need one bank.
 * What every issue touches is in fields and links, which cost a fraction of what arrays do.
 */
export class Bank {
  ready = 0;
  /** With an empty instruction buffer. */
  hungry = 0;
  /** Those that the present choice is among. */
  candidates = 0;
  /** Those whose next instruction needs each of these units. The rest need an ALU. */
  needFpu = 0;
  needSfu = 0;
  needLoadStore = 0;
  taken = 0;
  /** A context sits where its turn says, so that round-robin is a bit trick. These could not. */
  guests = 0;
  /** Its scheduler's next bank. */
  next: Bank | undefined = undefined;
  readonly contexts = new Array<Context>(SEATS);
  readonly ages = filled(SEATS);
  /** By cycle modulo SHORT_WAIT, those that become ready then. */
  readonly due = filled(SHORT_WAIT);

  constructor(
    /** The turn of seat 0, and the step from one seat's to the next. */
    readonly firstTurn: number,
    readonly turnStep: number,
    /** An SM's banks form one chain, in which each scheduler's lie together. */
    public nextOnSm: Bank | undefined,
  ) {}

  needing(unit: number): number {
    if (unit === ALU) return ~(this.needFpu | this.needSfu | this.needLoadStore);
    return unit === LOAD_STORE ? this.needLoadStore : unit === SFU ? this.needSfu : this.needFpu;
  }

  setNeed(bit: number, unit: number): void {
    this.needFpu = unit === FPU ? this.needFpu | bit : this.needFpu & ~bit;
    this.needSfu = unit === SFU ? this.needSfu | bit : this.needSfu & ~bit;
    this.needLoadStore = unit === LOAD_STORE ? this.needLoadStore | bit : this.needLoadStore & ~bit;
  }
}
