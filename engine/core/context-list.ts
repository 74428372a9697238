import { lowestBit } from '../bits';
import { SEATS, type Bank } from './bank';
import type { Context } from './context';

/** The contexts that a scheduler or a fetch policy may choose from. There is at least one. */
export interface Candidates {
  has(context: Context): boolean;
  oldest(): Context;
  /** The first in round-robin order after the one with this `turn`. */
  after(turn: number): Context;
  /** The one of lowest rank, and among equals the oldest. */
  lowest(rank: (context: Context) => number): Context;
}

/** The contexts that are marked as `candidates` in some banks. */
export class ContextList implements Candidates {
  readonly banks: Bank[] = [];

  constructor(
    /** The scheduler whose banks these are, unless they are all of an SM's. */
    private readonly slotIndex?: number,
  ) {}

  has(context: Context): boolean {
    const isOurs = this.slotIndex === undefined || this.slotIndex === context.slot.index;
    return isOurs && (context.bank.candidates & context.bit) !== 0;
  }

  oldest(): Context {
    const { banks } = this;
    let best: Context | undefined;
    for (let i = 0; i < banks.length; i++) {
      const { contexts, candidates } = banks[i];
      for (let rest = candidates; rest !== 0; rest &= rest - 1) {
        const context = contexts[lowestBit(rest)];
        if (best === undefined || isOlder(context, best)) best = context;
      }
    }
    return best!;
  }

  after(turn: number): Context {
    const { banks } = this;
    let best: Context | undefined;
    let bestDistance = 0;
    for (let i = 0; i < banks.length; i++) {
      const bank = banks[i];
      const { candidates, guests } = bank;
      if (candidates === 0) continue;
      const contenders = firstAfter(bank, candidates & ~guests, turn) | (candidates & guests);
      for (let rest = contenders; rest !== 0; rest &= rest - 1) {
        const context = bank.contexts[lowestBit(rest)];
        const distance = turnsAfter(turn, context);
        if (
          best === undefined ||
          distance < bestDistance ||
          (distance === bestDistance && isOlder(context, best))
        ) {
          best = context;
          bestDistance = distance;
        }
      }
    }
    return best!;
  }

  lowest(rank: (context: Context) => number): Context {
    const { banks } = this;
    let best: Context | undefined;
    let bestRank = 0;
    for (let i = 0; i < banks.length; i++) {
      const { contexts, candidates } = banks[i];
      for (let rest = candidates; rest !== 0; rest &= rest - 1) {
        const context = contexts[lowestBit(rest)];
        const own = rank(context);
        if (best === undefined || own < bestRank || (own === bestRank && isOlder(context, best))) {
          best = context;
          bestRank = own;
        }
      }
    }
    return best!;
  }
}

/** Orders contexts round-robin: turns up to the given one wrap round to the far end. */
export function turnsAfter(turn: number, context: Context): number {
  return (context.turn - turn - 1) & 0xfffffff;
}

/** Of some seats, the bit of the first whose turn comes after `turn`, wrapping round. */
function firstAfter({ firstTurn, turnStep }: Bank, seats: number, turn: number): number {
  if ((seats & (seats - 1)) === 0) return seats;
  const from = turn < firstTurn ? 0 : (((turn - firstTurn) / turnStep) | 0) + 1;
  const later = from < SEATS ? seats & (-1 << from) : 0;
  const among = later !== 0 ? later : seats;
  return among & -among;
}

/** Contexts of one warp are as old as each other, and take turns. */
function isOlder(a: Context, b: Context): boolean {
  return a.age < b.age || (a.age === b.age && a.issuedAt < b.issuedAt);
}
