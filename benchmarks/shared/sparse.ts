import type { Random } from './random';

/** A matrix in compressed rows, or a graph: row n lists the edges that leave vertex n. */
export interface SparseMatrix {
  rows: number;
  columns: number;
  /** Row n's entries are those from `rowStarts[n]` up to `rowStarts[n + 1]`. */
  rowStarts: Int32Array;
  columnOf: Int32Array;
  values: Float32Array;
}

/** Entries in any order. */
export class Entries {
  readonly rowOf: number[] = [];
  readonly columnOf: number[] = [];
  private readonly values: number[] = [];

  add(row: number, column: number, value: number): void {
    this.rowOf.push(row);
    this.columnOf.push(column);
    this.values.push(value);
  }

  /** Within a row, entries keep the order in which they were added. */
  compress(rows: number, columns: number, indexOf = (id: number) => id): SparseMatrix {
    const rowStarts = new Int32Array(rows + 1);
    for (const row of this.rowOf) rowStarts[indexOf(row) + 1]++;
    for (let row = 0; row < rows; row++) rowStarts[row + 1] += rowStarts[row];
    const next = rowStarts.slice();
    const columnOf = new Int32Array(this.values.length);
    const values = new Float32Array(this.values.length);
    this.rowOf.forEach((row, entry) => {
      const place = next[indexOf(row)]++;
      columnOf[place] = indexOf(this.columnOf[entry]);
      values[place] = this.values[entry];
    });
    return { rows, columns, rowStarts, columnOf, values };
  }
}

interface Shape {
  /** The fewest and the most entries in a row. Counts between them have a heavy tail. */
  degree: readonly [number, number];
  /** This share of the entries lies within `band` of the diagonal, and the rest anywhere. */
  nearShare: number;
  band: number;
}

export function randomSparse(random: Random, rows: number, shape: Shape): SparseMatrix {
  const entries = new Entries();
  for (let row = 0; row < rows; row++) {
    const first = Math.max(0, row - shape.band);
    const span = Math.min(rows, row + shape.band + 1) - first;
    const columns = new Set<number>();
    for (let left = random.heavyTailed(...shape.degree); left > 0; left--)
      columns.add(random.chance(shape.nearShare) ? first + random.below(span) : random.below(rows));
    for (const column of [...columns].sort((a, b) => a - b))
      entries.add(row, column, random.float(-1, 1));
  }
  return entries.compress(rows, rows);
}
