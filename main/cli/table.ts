/** Names and kernels' output come from files, and must not steer the terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, '\uFFFD');
}

/** `align` has an `l` or an `r` for each column; the last letter holds for the rest. */
export function table(rows: readonly (readonly string[])[], align = 'lr'): string {
  const widths: number[] = [];
  for (const row of rows)
    row.forEach((cell, column) => (widths[column] = Math.max(widths[column] ?? 0, cell.length)));
  const pad = (cell: string, column: number) =>
    (align[column] ?? align.at(-1)) === 'r'
      ? cell.padStart(widths[column])
      : cell.padEnd(widths[column]);
  return rows.map((row) => `${row.map(pad).join('  ').trimEnd()}\n`).join('');
}

/** Parts that each end in a newline, with an empty line between them. */
export function paragraphs(parts: readonly (string | false | undefined)[]): string {
  return printable(parts.filter(Boolean).join('\n'));
}

export function printJson(value: unknown): void {
  process.stdout.write(`${JSON.stringify(value, null, 2)}\n`);
}
