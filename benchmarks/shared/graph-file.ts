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
const COMMENT = /^(#|%|\/\/)/;
const WHOLE = /^\+?\d+$/;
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
    private readonly text: string,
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

  expect(count: number, form: string): void {
    if (this.texts.length !== count)
      throw this.error(`expected "${form}", but found ${quoted(this.text)}.`);
  }

  whole(index: number, what: string, min = 0, max = Number.MAX_SAFE_INTEGER): number {
    const text = this.texts[index];
    const value = WHOLE.test(text) ? Number(text) : NaN;
    if (value >= min && value <= max) return value;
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
  const [format, field, symmetry] = banner.texts.slice(-3).map((word) => word.toLowerCase());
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

/** Vertices are numbered in order of id, so ids may start anywhere and have gaps. */
function readEdgeList(file: TextFile, undirected: boolean): GraphFile {
  const entries = new Entries();
  let weighted: boolean | undefined;
  for (const fields of dataLines(file)) {
    const heading = weighted === undefined && fields.texts.every((text) => /^\p{L}/u.test(text));
    if (heading) continue;
    weighted ??= fields.texts.length > 2;
    if (weighted) fields.expect(3, 'from to weight');
    else fields.expect(2, 'from to');
    const from = fields.whole(0, 'a vertex');
    const to = fields.whole(1, 'a vertex');
    const weight = weighted ? fields.float(2) : 1;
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
