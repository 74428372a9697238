import { CsvError, parse } from 'csv-parse/browser/esm/sync';
import { InputError } from '../../errors';
import { readings } from './csv-numbers';
import type { CsvOptions } from './description';

export interface Row {
  line: number;
  cells: string[];
  /** The empty rows just above it. */
  gap: number;
}

export interface Table {
  delimiter: string;
  /** Titles and headers. */
  headings: Row[];
  rows: Row[];
}

const DELIMITERS = ['\t', ';', '|', ',', ' '];
const SEPARATOR_LINE = /^"?sep=(.)"?[^\S\n]*$/im;
const COMMENT_LINE = /^#(?:[ \t].*)?$/gm;

/** A damaged or missing number must be refused, where a heading would be passed over. */
const FAILED_NUMBER =
  /^[-+−(]?\p{Sc}?[.,]?\p{Nd}|^(n\/?a|null|none|nil|[-–—?.]+|#+|#N\/A|#.*[!?])$/iu;

/** Judges by the last row, since a title may hold anything. */
function findDelimiter(text: string): string {
  const lines = text.slice(-(2 ** 16)).split('\n');
  const last = (lines.findLast((line) => /[^\s,;|"#]/.test(line)) ?? '').replace(/"[^"]*"/g, '0');
  const inner = last.replace(/^[\s;|]+|[\s;|]+$/g, '');
  return (
    DELIMITERS.find((delimiter) => inner.includes(delimiter)) ??
    DELIMITERS.find((delimiter) => delimiter !== ' ' && last.includes(delimiter)) ??
    (lines.some((line) => /^[\d\s.+-]*\d \d[\d\s.]*$/.test(line)) ? ' ' : ',')
  );
}

function splitCells(text: string, delimiter: string, fileName: string): string[][] {
  // Only quotes need a parser, and millions of bare numbers split several times faster without.
  if (!text.includes('"')) return text.split('\n').map((line) => line.split(delimiter));
  try {
    return parse(text, {
      delimiter,
      record_delimiter: '\n',
      relax_column_count: true,
      relax_quotes: true,
      trim: delimiter !== ' ' && delimiter !== '\t',
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw new InputError(`${fileName}, line ${error.lines}: A quoted cell is not closed properly.`);
  }
}

function splitRows(text: string, delimiter: string, fileName: string): Row[] {
  const source = delimiter === ' ' ? text.replace(/[^\S\n]+/g, ' ').replace(/^ | $/gm, '') : text;
  const rows: Row[] = [];
  let line = 1;
  let gap = 0;
  for (const record of splitCells(source, delimiter, fileName)) {
    const cells = record.map((cell) => cell.trim());
    if (cells.some(Boolean)) {
      if (cells.length > 1 || cells[0] !== '#') rows.push({ line, cells, gap });
      gap = 0;
    } else gap++;
    line++;
    for (const cell of record) if (cell.includes('\n')) line += cell.split('\n').length - 1;
  }
  return rows;
}

/** The cells up to the last that holds anything. */
export const widthOf = ({ cells }: Row) => cells.findLastIndex(Boolean) + 1;

export const sameName = (a: string, b: string) =>
  a.normalize().toLowerCase() === b.normalize().toLowerCase();

function countHeadings(rows: Row[], { header, column }: CsvOptions): number {
  if (header === false) return 0;
  const isData = ({ cells }: Row) =>
    cells.some((cell) => readings(cell).length > 0) ||
    cells.every((cell) => !cell || FAILED_NUMBER.test(cell));
  const names = [column].flat().filter((name) => typeof name === 'string');
  const named = names.length
    ? rows.findIndex(({ cells }) => cells.some((cell) => sameName(cell, names[0])))
    : -1;
  // Below a known header, a row of text is a fault in the data.
  if (named >= 0) return named + 1;
  const firstData = rows.findIndex((row, index) => (index > 0 || !header) && isData(row));
  if (firstData < 0) return rows.length;
  // In a single column, a header under a title cannot be told from a bad cell under a header.
  const [above, last, data] = [2, 1, 0].map((back) => rows[firstData - back]);
  const isDoubtful =
    above && last.gap === 0 && [above, last, data].every((row) => widthOf(row) === 1);
  return isDoubtful ? firstData - 1 : firstData;
}

/** Splits text into headings and rows of data, without comments and empty rows. */
export function readTable(text: string, fileName: string, options: CsvOptions): Table {
  const declared = SEPARATOR_LINE.exec(text.slice(0, 16))?.[1];
  const body = (declared ? text.replace(SEPARATOR_LINE, '') : text).replace(COMMENT_LINE, '#');
  const found = options.delimiter ?? declared ?? findDelimiter(body);
  const split = (delimiter: string): Table => {
    const all = splitRows(body, delimiter, fileName);
    const count = countHeadings(all, options);
    return { delimiter, headings: all.slice(0, count), rows: all.slice(count) };
  };
  const table = split(found);
  if (options.delimiter || declared || !mayBeOneColumn(table)) return table;
  return isOneColumn(table, fileName, options) ? split('\t') : table;
}

/** `1,5` and `1 500` are each one number or two. */
function mayBeOneColumn({ delimiter, rows }: Table): boolean {
  return (
    (delimiter === ',' || delimiter === ' ') &&
    rows.some(({ cells }) => cells.length === 2) &&
    rows.every(({ cells }) => cells.length <= 2 && readings(cells.join(delimiter)).length > 0)
  );
}

function isOneColumn({ delimiter, headings, rows }: Table, fileName: string, options: CsvOptions) {
  const { column, decimal, header } = options;
  const headerWidth = headings.at(-1)?.cells.length;
  if (headerWidth === 2 && delimiter === ',') return false;
  if (delimiter === ',' && decimal) return decimal === ',';
  if (column === '*' || column === 2 || Array.isArray(column)) return false;
  const isRagged = rows.some(({ cells }) => cells.length === 1);
  if (headerWidth === 1 && (isRagged || header || typeof column === 'string')) return true;
  if (headerWidth === 2 && column !== undefined) return false;

  const { line, cells } = rows.find((row) => row.cells.length === 2) ?? rows[0];
  const asOne = delimiter === ',' ? '"decimal": ","' : '"delimiter": ";"';
  throw new InputError(
    `${fileName}, line ${line}: "${cells.join(delimiter)}" could be one number or two. ` +
      `Set ${asOne} for one, or "delimiter": "${delimiter}" for two.`,
  );
}
