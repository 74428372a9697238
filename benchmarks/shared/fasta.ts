import { quoted, type TextFile } from './text-file';

/** A, C, G and T are 0 to 3. Any base that is not known for certain is this. */
export const UNKNOWN_BASE = 4;

const CODES: Readonly<Record<string, number>> = { A: 0, C: 1, G: 2, T: 3, U: 3 };
const NOT_A_BASE = /[^ACGTUNRYKMSWBDHVX]/iu;

/** The sequences of a nucleotide FASTA file. Case, spaces and alignment gaps are ignored. */
export function readFasta(file: TextFile): Uint8Array[] {
  const records: { line: number; pieces: string[] }[] = [];
  for (const [text, line] of file.lines()) {
    if (text.startsWith(';') || text.startsWith('#')) continue;
    if (text.startsWith('>')) {
      records.push({ line, pieces: [] });
      continue;
    }
    const record = records.at(-1);
    if (!record) {
      const hint = text.startsWith('@') ? ' This looks like FASTQ: convert it to FASTA.' : '';
      throw file.error(`expected a ">name" line, but found ${quoted(text)}.${hint}`, line);
    }
    const bases = text.replace(/[\s.-]/g, '');
    const stray = NOT_A_BASE.exec(bases);
    if (stray) throw file.error(`${quoted(stray[0])} is not a nucleotide.`, line);
    record.pieces.push(bases.toUpperCase());
  }
  if (!records.length) throw file.error('there are no sequences.');
  return records.map(({ line, pieces }) => {
    const bases = pieces.join('');
    if (!bases) throw file.error('this name has no sequence after it.', line);
    return new Uint8Array(bases.length).map((_, i) => CODES[bases[i]] ?? UNKNOWN_BASE);
  });
}
