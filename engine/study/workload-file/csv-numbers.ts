import { parseScalar, type Scalar } from './numbers';

export type DecimalMark = '.' | ',';

/** Digits in groups of three, set off by a space, an apostrophe or the mark that is not decimal. */
const GROUPED = {
  '.': /^([+-]?[1-9]\d{0,2}(?:[,'’\s]\d{3})+)(\.\d+)?$/,
  ',': /^([+-]?[1-9]\d{0,2}(?:[.'’\s]\d{3})+)(,\d+)?$/,
};

/** Reads a cell as a spreadsheet with this decimal mark writes it. */
export function parseCell(cell: string, mark: DecimalMark): Scalar | undefined {
  const plain = mark === '.' ? parseScalar(cell) : undefined;
  if (plain !== undefined) return plain;
  const signed = cell.replace('−', '-');
  const grouped = GROUPED[mark].exec(signed);
  const text = grouped ? grouped[1].replace(/[^\d-]/g, '') + (grouped[2] ?? '') : signed;
  if (mark === '.') return parseScalar(text);
  return text.includes('.') ? undefined : parseScalar(text.replace(/,(?=\d)/, '.'));
}

/** What a cell could mean, under either mark. */
export function readings(cell: string): Scalar[] {
  return [parseCell(cell, '.'), parseCell(cell, ',')].filter((value) => value !== undefined);
}

/** The mark of the first cell that is a number under one mark alone. */
export function provenMark(cells: readonly string[]): DecimalMark | undefined {
  const proof = cells.find((cell) => /[.,]/.test(cell) && readings(cell).length === 1);
  if (proof === undefined) return undefined;
  return parseCell(proof, '.') === undefined ? ',' : '.';
}
