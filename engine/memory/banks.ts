import { filled } from '../arrays';
import { countBits, lowestBit } from '../bits';
import { later } from '../clock';

/** Counts the cycles of a shared-memory access: one for each distinct word in its busiest bank. */
export class BankCounter {
  cycles = 0;
  private usedBanks = 0;
  /** A word above this is new, which spares strided accesses the search. */
  private highest = 0;
  private readonly depth = filled(32);
  /** Word n of bank b is at n × 32 + b. */
  private readonly words = filled(32);
  private readonly rowsOf = new Int32Array(32);
  private readonly rowShift: number;

  constructor(private readonly banks: number) {
    this.rowShift = Math.log2(banks) | 0;
  }

  reset(): void {
    this.cycles = this.usedBanks = this.highest = 0;
  }

  /** For the threads of one home warp that issue alone. `spread` is `Executor.addressSpread`. */
  count(offsets: Int32Array, lanes: number, spread: number): void {
    const rows = spread >>> (2 + this.rowShift);
    this.reset();
    if (lanes === 0) return;
    if (rows === 0) this.cycles = 1;
    else if (rows < 32) this.cycles = this.countNearby(offsets, lanes);
    else this.add(offsets, lanes, 0);
  }

  /** Where all lanes lie within 32 rows, a bank's words are the bits of one mask. */
  private countNearby(offsets: Int32Array, lanes: number): number {
    const { rowsOf, rowShift } = this;
    const bankMask = this.banks - 1;
    // Used before the loop, the arrays are not looked up again within it.
    const first = offsets[lowestBit(lanes)] >> 2;
    let used = 1 << (first & bankMask);
    let conflicted = 0;
    rowsOf[first & bankMask] = 1 << (first >> rowShift);
    for (let rest = lanes & (lanes - 1); rest !== 0; rest &= rest - 1) {
      const word = offsets[lowestBit(rest)] >> 2;
      const bank = word & bankMask;
      let rows = 1 << (word >> rowShift);
      if ((used & (1 << bank)) === 0) used |= 1 << bank;
      else if (rowsOf[bank] !== rows) {
        rows |= rowsOf[bank];
        conflicted |= 1 << bank;
      }
      rowsOf[bank] = rows;
    }
    let most = 1;
    for (let rest = conflicted; rest !== 0; rest &= rest - 1)
      most = later(most, countBits(rowsOf[lowestBit(rest)]));
    return most;
  }

  /** `block` tells apart the memories of blocks whose threads issue together. */
  add(offsets: Int32Array, lanes: number, block: number): void {
    const { depth } = this;
    const bankMask = this.banks - 1;
    let used = this.usedBanks;
    let { highest } = this;
    let previous = -1;
    for (let rest = lanes; rest !== 0; rest &= rest - 1) {
      const word = (offsets[lowestBit(rest)] >> 2) | (block << 22);
      if (word === previous) continue;
      previous = word;
      const bank = word & bankMask;
      if ((used & (1 << bank)) === 0) {
        used |= 1 << bank;
        depth[bank] = 1;
        this.words[bank] = word;
      } else if (word > highest) this.append(bank, word);
      else if (this.words[bank] !== word && !this.holds(bank, word)) this.append(bank, word);
      if (word > highest) highest = word;
    }
    this.usedBanks = used;
    this.highest = highest;
    if (this.cycles === 0 && used !== 0) this.cycles = 1;
  }

  private holds(bank: number, word: number): boolean {
    const end = this.depth[bank] * 32;
    for (let at = 32 + bank; at < end; at += 32) if (this.words[at] === word) return true;
    return false;
  }

  private append(bank: number, word: number): void {
    const end = this.depth[bank] * 32;
    if (end === this.words.length) this.words.push(...filled(32));
    this.words[end + bank] = word;
    this.cycles = Math.max(this.cycles, ++this.depth[bank]);
  }
}
