import { filled } from '../arrays';
import { lowestBit } from '../bits';

/** Counts the cycles of a shared-memory access: one for each distinct word in its busiest bank. */
export class BankCounter {
  cycles = 0;
  private usedBanks = 0;
  private readonly depth = filled(32);
  /** Word n of bank b is at n × 32 + b. */
  private readonly words = filled(32);

  constructor(private readonly banks: number) {}

  reset(): void {
    this.cycles = this.usedBanks = 0;
  }

  /** `block` tells apart the memories of blocks whose threads issue together. */
  add(offsets: Int32Array, lanes: number, block: number): void {
    const { depth } = this;
    const bankMask = this.banks - 1;
    let used = this.usedBanks;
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
      } else if (this.words[bank] !== word) this.addConflict(bank, word);
    }
    this.usedBanks = used;
    if (this.cycles === 0 && used !== 0) this.cycles = 1;
  }

  private addConflict(bank: number, word: number): void {
    const end = this.depth[bank] * 32;
    for (let at = 32 + bank; at < end; at += 32) if (this.words[at] === word) return;
    if (end === this.words.length) this.words.push(...filled(32));
    this.words[end + bank] = word;
    this.cycles = Math.max(this.cycles, ++this.depth[bank]);
  }
}
