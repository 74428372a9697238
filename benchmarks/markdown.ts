/** A table whose columns line up in a terminal too. All but the first `textColumns` are figures. */
export function markdown(
  head: readonly string[],
  cells: readonly (readonly string[])[],
  textColumns = 1,
): string {
  const rows = cells.map((row) => row.map((cell) => cell.replaceAll('|', '\\|')));
  const widths = head.map((_, column) =>
    Math.max(3, ...[head, ...rows].map((row) => row[column].length)),
  );
  const isText = (column: number) => column < textColumns;
  const line = (cells: readonly string[]) =>
    `| ${cells.map((cell, i) => (isText(i) ? cell.padEnd(widths[i]) : cell.padStart(widths[i]))).join(' | ')} |`;
  const rule = widths.map((width, i) => '-'.repeat(width - 1) + (isText(i) ? '-' : ':'));
  return [head, rule, ...rows].map(line).join('\n');
}

export function whole(value: number): string {
  return Math.round(value).toLocaleString('en-US');
}

export function percent(share: number): string {
  return `${(100 * share).toFixed(1)}%`;
}
