import { NOT_LISTED, type Context } from './context';

/** The contexts that a scheduler or a fetch policy may choose from. There is at least one. */
export interface Candidates {
  has(context: Context): boolean;
  oldest(): Context;
  /** The first in round-robin order after the one with this `turn`. */
  after(turn: number): Context;
  /** The one of lowest rank, and among equals the oldest. */
  lowest(rank: (context: Context) => number): Context;
}

/** An unordered set of contexts, of which those whose unit is in `units` are candidates. */
export class ContextList implements Candidates {
  /** Keeps stale entries past `count`. */
  readonly contexts: Context[] = [];
  count = 0;
  units = -1;

  add(context: Context): void {
    context.listIndex = this.count;
    this.contexts[this.count++] = context;
  }

  remove(context: Context): void {
    const moved = this.contexts[--this.count];
    this.contexts[(moved.listIndex = context.listIndex)] = moved;
    context.listIndex = NOT_LISTED;
  }

  has(context: Context): boolean {
    const index = context.listIndex;
    const listed = index !== NOT_LISTED && index < this.count && this.contexts[index] === context;
    return listed && this.eligible(context);
  }

  oldest(): Context {
    let best: Context | undefined;
    for (let i = 0; i < this.count; i++) {
      const context = this.contexts[i];
      if (this.eligible(context) && (best === undefined || isOlder(context, best))) best = context;
    }
    return best!;
  }

  after(turn: number): Context {
    let best: Context | undefined;
    let bestDistance = 0;
    for (let i = 0; i < this.count; i++) {
      const context = this.contexts[i];
      if (!this.eligible(context)) continue;
      // Turns up to the given one wrap round to the far end.
      const distance = (context.turn - turn - 1) & 0xfffffff;
      if (
        best === undefined ||
        distance < bestDistance ||
        (distance === bestDistance && isOlder(context, best))
      ) {
        best = context;
        bestDistance = distance;
      }
    }
    return best!;
  }

  lowest(rank: (context: Context) => number): Context {
    let best: Context | undefined;
    let bestRank = 0;
    for (let i = 0; i < this.count; i++) {
      const context = this.contexts[i];
      if (!this.eligible(context)) continue;
      const own = rank(context);
      if (best === undefined || own < bestRank || (own === bestRank && isOlder(context, best))) {
        best = context;
        bestRank = own;
      }
    }
    return best!;
  }

  private eligible(context: Context): boolean {
    return ((this.units >> context.unit) & 1) !== 0;
  }
}

/** Contexts of one warp are as old as each other, and take turns. */
function isOlder(a: Context, b: Context): boolean {
  return a.age < b.age || (a.age === b.age && a.issuedAt < b.issuedAt);
}
