import { InputError } from '../../errors';
import { decodeText } from '../../text';
import type { Elements, ElementType } from '../workload';
import { parseCell, provenMark, type DecimalMark } from './csv-numbers';
import { readTable, sameName, type Table } from './csv-table';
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

/** The chosen columns, counted from 0. */
function chooseColumns(table: Table, fileName: string, { column }: CsvOptions): number[] {
  const { headings, rows } = table;
  const header = headings.at(-1);
  const filled = (cells: string[]) => cells.findLastIndex(Boolean) + 1;
  const width = rows.reduce((most, { cells }) => Math.max(most, filled(cells)), 0);
  // A row of another length may have had a number split at its comma, which shifts the rest.
  const model = header && header.cells.length > 1 ? header : rows[0];
  const isShifted = ({ cells }: typeof model) =>
    cells.length !== model.cells.length && filled(cells) !== filled(model.cells);
  const odd = rows.find(isShifted);
  if (odd) {
    throw new InputError(
      `${fileName}, line ${odd.line}: This row has ${odd.cells.length} cells, ` +
        `but line ${model.line} has ${model.cells.length}.`,
    );
  }
  if (column !== undefined && column !== '*') {
    return [column].flat().map((choice) => {
      if (typeof choice === 'string') return findColumn(choice, table, fileName);
      if (choice <= width) return choice - 1;
      throw new InputError(`${fileName}: There is no column ${choice}; the last is ${width}.`);
    });
  }
  const used = [...Array(width).keys()].filter((index) => rows.some(({ cells }) => cells[index]));
  if (column === undefined && header && used.length > 1) {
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
  options: CsvOptions,
): Elements {
  const table = readTable(decodeText(bytes), fileName, options);
  const { rows } = table;
  if (rows.length === 0) throw new InputError(`${fileName}: There is no row of numbers in it.`);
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
