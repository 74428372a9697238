import { InputError } from '../../errors';
import { decodeText } from '../../text';
import type { Elements, ElementType } from '../workload';
import { parseCell, provenMark, type DecimalMark } from './csv-numbers';
import { readTable, sameName, widthOf, type Row, type Table } from './csv-table';
import type { CsvOptions } from './description';
import { buildElements } from './numbers';
import { quote, suggest } from './place';

function findColumn(name: string, { headings }: Table, fileName: string): number {
  const header = headings.at(-1);
  if (!header) throw new InputError(`${fileName}: No header row names a column ${quote(name)}.`);
  const { cells, line } = header;
  const isExact = cells.includes(name);
  const matches = [...cells.keys()].filter((index) =>
    isExact ? cells[index] === name : sameName(cells[index], name),
  );
  if (matches.length === 1) return matches[0];
  const cause = matches.length
    ? `Several columns are named ${quote(name)}. Choose one by its number.`
    : `There is no column ${quote(name)}. ${suggest(name, cells.filter(Boolean))}`;
  throw new InputError(`${fileName}, line ${line}: ${cause}`);
}

const SUMMARY_LABEL = /^(grand )?(totals?|sum|mean|average):?$/i;

/** Refuses rows that would add a value, lose one, or move one to another column. */
function checkRows({ headings, rows }: Table, fileName: string, count: number | undefined): void {
  const refuse = ({ line }: Row, cause: string) =>
    new InputError(`${fileName}, line ${line}: ${cause}`);
  const header = headings.at(-1);
  const model = header && widthOf(header) > 1 ? header : rows[0];
  const odd = rows.find(
    (row) => row.cells.length !== model.cells.length && widthOf(row) !== widthOf(model),
  );
  if (odd)
    throw refuse(
      odd,
      `This row's width is ${odd.cells.length}, but that of line ${model.line} is ${model.cells.length}.`,
    );

  // A stated count settles the rest, since it is checked against the values that are read.
  if (count !== undefined) return;
  const last = rows[rows.length - 1];
  if (last.cells.some((cell) => SUMMARY_LABEL.test(cell)))
    throw refuse(last, 'This row looks like a summary. Remove it, or set "count" if it is data.');
  const below = header ? rows : rows.slice(1);
  const afterGap = below.filter(({ gap }) => gap > 0);
  const isDoubleSpaced = afterGap.length > 1 && afterGap.length === below.length;
  if (model.cells.length === 1 && afterGap.length > 0 && !isDoubleSpaced)
    throw refuse(
      afterGap[0],
      'The empty line above could be a missing value. Remove it, or set "count".',
    );
}

/** The chosen columns, counted from 0. */
function chooseColumns(table: Table, fileName: string, { column }: CsvOptions): number[] {
  const { headings, rows } = table;
  const header = headings.at(-1);
  const width = rows.reduce((most, row) => Math.max(most, widthOf(row)), 0);
  if (column !== undefined && column !== '*') {
    return [column].flat().map((choice) => {
      if (typeof choice === 'string') return findColumn(choice, table, fileName);
      if (choice <= width) return choice - 1;
      throw new InputError(`${fileName}: There is no column ${choice}; the last is ${width}.`);
    });
  }
  const margin = rows.reduce(
    (least, { cells }) => Math.min(least, cells.findIndex(Boolean)),
    width,
  );
  const used = [...Array(width).keys()].slice(margin);
  if (column === undefined && header && widthOf(header) > 1 && used.length > 1) {
    throw new InputError(
      `${fileName}, line ${header.line}: There are ${used.length} columns under ` +
        `${quote(header.cells.join(', '))}. Set "column" to a name, a number, or "*" for all.`,
    );
  }
  return used;
}

/** Reads the chosen columns of a table, row by row. What could be read two ways is refused. */
export function readCsv(
  bytes: Uint8Array,
  fileName: string,
  type: ElementType,
  options: CsvOptions & { count?: number },
): Elements {
  const table = readTable(decodeText(bytes), fileName, options);
  const { rows } = table;
  if (rows.length === 0) throw new InputError(`${fileName}: There is no row of numbers in it.`);
  checkRows(table, fileName, options.count);
  const columns = chooseColumns(table, fileName, options);
  const chosen: string[] = [];
  for (const { cells } of rows) for (const column of columns) chosen.push(cells[column] ?? '');

  const mark: DecimalMark | undefined =
    options.decimal ?? provenMark(chosen) ?? provenMark(rows.flatMap(({ cells }) => cells));
  // Semicolons come from the locales in which 1.234 is a thousand and more.
  const doubtful = table.delimiter === ';' ? /^[^.,]+[.,]\d{3}$/ : /^[^.,]+,\d{3}$/;
  const valueAt = (index: number) => {
    const cell = chosen[index];
    const value = parseCell(cell, mark ?? '.');
    if (value === undefined) {
      const hint =
        parseCell(cell, mark === ',' ? '.' : ',') === undefined
          ? ''
          : ` with the decimal mark "${mark}"`;
      throw new InputError(cell ? `${quote(cell)} is not a number${hint}.` : 'The cell is empty.');
    }
    if (!mark && doubtful.test(cell))
      throw new InputError(
        `${quote(cell)} could be decimals or thousands. Set "decimal" to "." or ",".`,
      );
    return value;
  };
  return buildElements(type, chosen.length, valueAt, (index) => {
    const { line } = rows[Math.floor(index / columns.length)];
    return `${fileName}, line ${line}, column ${columns[index % columns.length] + 1}`;
  });
}
