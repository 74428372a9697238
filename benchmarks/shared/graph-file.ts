import type { Parameters } from '../../engine/parameters';
import { Entries, type SparseMatrix } from './sparse';
import { quoted, type TextFile } from './text-file';

export const MAX_VERTICES = 1 << 24;

export const GRAPH_PARAMETERS = {
  graph: {
    type: 'file',
    default: '',
    extensions: ['mtx', 'mm', 'el', 'edges', 'txt', 'csv', 'tsv'],
    summary: 'A Matrix Market file or an edge list, in place of the generated input.',
  },
  undirected: {
    type: 'boolean',
    default: false,
    summary: "Adds the reverse of each of the file's edges, unless it is declared symmetric.",
  },
} as const satisfies Parameters;

export interface GraphFile extends SparseMatrix {
  /** The row of the vertex that the file calls `id`, if there is one. */
  rowNamed(id: number): number | undefined;
}

const BANNER = /^%+\s*MatrixMarket\b/i;
/** A spreadsheet's `#N/A` or `#DIV/0!` is a damaged value, not a comment. */
const COMMENT = /^(#(?!N\/A|[A-Z/0]+[!?])|%|\/\/)/;
/** NumPy and pandas write `7.0` or `7e+00` for 7, but `7.000` may be seven thousand. */
const MAYBE_THOUSANDS = /^\d{1,3}\.\d{3}$/;
const HEADINGS = [/^(from|source|src)/i, /^(to$|to[_ ]?node|target|dst|dest)/i, /^(weight|value)/i];
const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)([ed][+-]?\d+)?$/i;

/** Reads Matrix Market if the file has that banner, and otherwise an edge list. */
export function readGraph(file: TextFile, undirected: boolean): GraphFile {
  for (const [text, line] of file.lines()) {
    if (BANNER.test(text)) return readMatrixMarket(file, new Fields(file, text, line), undirected);
    if (COMMENT.test(text)) continue;
    // Read as an edge list, its line of dimensions would pass for an edge.
    if (/\.(mtx|mm)$/i.test(file.path))
      throw file.error('expected "%%MatrixMarket matrix coordinate …" before this line.', line);
    break;
  }
  return readEdgeList(file, undirected);
}

/** One line, cut at semicolons, or else at white space, or else at commas. */
class Fields {
  readonly texts: string[];

  constructor(
    private readonly file: TextFile,
    readonly text: string,
    private readonly line: number,
  ) {
    const content = text.replace(/\s+#.*|[\s,;]+$/, '');
    // So a decimal comma stays inside its number, and is refused there.
    const separator = content.includes(';') ? ';' : /^[^\s,]+\s+[^\s,]/.test(content) ? /\s+/ : ',';
    this.texts = content.split(separator).map((field) => field.trim().replace(/^"(.*)"$/, '$1'));
  }

  error(cause: string): Error {
    return this.file.error(cause, this.line);
  }

  expect(count: number, form: string, most = count): void {
    if (this.texts.length < count || this.texts.length > most)
      throw this.error(`expected "${form}", but found ${quoted(this.text)}.`);
  }

  whole(index: number, what: string, min = 0, max = Number.MAX_SAFE_INTEGER): number {
    const text = this.texts[index];
    const value = DECIMAL.test(text) && !MAYBE_THOUSANDS.test(text) ? Number(text) : NaN;
    if (Number.isInteger(value) && value >= min && value <= max) return value;
    const range = max === Number.MAX_SAFE_INTEGER ? '' : ` from ${min} to ${max}`;
    throw this.error(`${what} must be a whole number${range}, not ${quoted(text)}.`);
  }

  float(index: number): number {
    const text = this.texts[index];
    const value = DECIMAL.test(text) ? Math.fround(Number(text.replace(/d/i, 'e'))) : NaN;
    if (Number.isFinite(value)) return value;
    throw this.error(`${quoted(text)} is not a single-precision number, such as -1.5 or 2e-3.`);
  }
}

function* dataLines(file: TextFile): Generator<Fields> {
  for (const [text, line] of file.lines())
    if (!COMMENT.test(text) && /[^\s,;]/.test(text)) yield new Fields(file, text, line);
}

function readMatrixMarket(file: TextFile, banner: Fields, undirected: boolean): GraphFile {
  const [, format, field, symmetry] = banner.text
    .replace(BANNER, '')
    .toLowerCase()
    .trim()
    .split(/\s+/);
  const demand = (word: string | undefined, choices: string[]) => {
    if (word && choices.includes(word)) return;
    throw banner.error(`the banner has ${quoted(word ?? '')} in place of ${choices.join(' or ')}.`);
  };
  demand(format, ['coordinate']);
  demand(field, ['real', 'double', 'integer', 'pattern']);
  demand(symmetry, ['general', 'symmetric', 'skew-symmetric']);

  const lines = dataLines(file);
  const sizes: Fields | undefined = lines.next().value;
  if (!sizes) throw file.error('the line "rows columns entries" is missing.');
  sizes.expect(3, 'rows columns entries');
  const rows = sizes.whole(0, 'the number of rows', 1, MAX_VERTICES);
  const columns = sizes.whole(1, 'the number of columns', 1, MAX_VERTICES);
  const declared = sizes.whole(2, 'the number of entries');
  const mirrored = undirected || symmetry !== 'general';
  if (mirrored && rows !== columns)
    throw sizes.error(`a symmetric or undirected matrix must be square, not ${rows} × ${columns}.`);

  const entries = new Entries();
  let count = 0;
  for (const fields of lines) {
    if (++count > declared) throw fields.error(`only ${declared} entries were declared.`);
    if (field === 'pattern') fields.expect(2, 'row column');
    else fields.expect(3, 'row column value');
    const row = fields.whole(0, 'the row', 1, rows) - 1;
    const column = fields.whole(1, 'the column', 1, columns) - 1;
    const value = field === 'pattern' ? 1 : fields.float(2);
    entries.add(row, column, value);
    if (mirrored && row !== column)
      entries.add(column, row, symmetry === 'skew-symmetric' ? -value : value);
  }
  if (count < declared)
    throw sizes.error(`${declared} entries are declared, but the file ends after ${count}.`);
  const rowNamed = (id: number) => (id >= 1 && id <= rows ? id - 1 : undefined);
  return { ...entries.compress(rows, columns), rowNamed };
}

/** Where an edge's fields are. `weight` is -1 if there is none. */
interface Columns {
  from: number;
  to: number;
  weight: number;
  names: string[];
}

function columnsByName({ texts: names }: Fields): Columns | undefined {
  const [from, to, weight] = HEADINGS.map((heading) =>
    names.findIndex((name) => heading.test(name)),
  );
  return from >= 0 && to >= 0 ? { from, to, weight, names } : undefined;
}

function columnsByPosition({ texts }: Fields): Columns {
  return texts.length > 2
    ? { from: 0, to: 1, weight: 2, names: ['from', 'to', 'weight'] }
    : { from: 0, to: 1, weight: -1, names: ['from', 'to'] };
}

/** Vertices are numbered in order of id, so ids may start anywhere and have gaps. */
function readEdgeList(file: TextFile, undirected: boolean): GraphFile {
  const entries = new Entries();
  let columns: Columns | undefined;
  for (const fields of dataLines(file)) {
    if (!entries.rowOf.length && fields.texts.every((text) => /^(\p{L}|$)/u.test(text))) {
      columns = columnsByName(fields) ?? columns;
      continue;
    }
    columns ??= columnsByPosition(fields);
    const needed = 1 + Math.max(columns.from, columns.to, columns.weight);
    fields.expect(needed, columns.names.join(' '), columns.names.length);
    const from = fields.whole(columns.from, 'a vertex');
    const to = fields.whole(columns.to, 'a vertex');
    const weight = columns.weight < 0 ? 1 : fields.float(columns.weight);
    entries.add(from, to, weight);
    if (undirected && from !== to) entries.add(to, from, weight);
  }
  const ids = Float64Array.from(entries.rowOf.concat(entries.columnOf))
    .sort()
    .filter((id, place, sorted) => id !== sorted[place - 1]);
  if (!ids.length) throw file.error('there are no edges. Each line should be "from to".');
  if (ids.length > MAX_VERTICES) throw file.error(`there are over ${MAX_VERTICES} vertices.`);
  const rowOfId = new Map<number, number>();
  ids.forEach((id, row) => rowOfId.set(id, row));
  return {
    ...entries.compress(ids.length, ids.length, (id) => rowOfId.get(id)!),
    rowNamed: (id) => rowOfId.get(id),
  };
}
