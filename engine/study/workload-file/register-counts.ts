/** What ptxas counted travels with the PTX, as comments at its end. */
const COMMENT = /^\/\/ ptxas: (\d+) registers for (\S+)$/gm;

export function withRegisterCounts(ptx: string, counts: ReadonlyMap<string, number>): string {
  const lines = [...counts].map(([entry, count]) => `// ptxas: ${count} registers for ${entry}\n`);
  return `${ptx.trimEnd()}\n\n${lines.join('')}`;
}

/** `_ZN2ns4fillEPf` is `ns::fill`. */
function qualifiedName(entry: string): string {
  const prefix = /^_Z(N?)L?/.exec(entry);
  if (!prefix) return entry;
  const parts: string[] = [];
  let rest = entry.slice(prefix[0].length);
  for (let length; (length = /^L?(\d+)/.exec(rest));) {
    const end = length[0].length + Number(length[1]);
    parts.push(rest.slice(length[0].length, end));
    rest = prefix[1] ? rest.slice(end) : '';
  }
  return parts.join('::');
}

/** Gives the count for a kernel by its mangled or plain name, if the PTX carries one. */
export function readRegisterCounts(ptx: string): (kernel: string) => number | undefined {
  const counts = new Map(
    [...ptx.matchAll(COMMENT)].map(([, count, entry]) => [entry, Number(count)]),
  );
  return (kernel) => {
    const named = [...counts].filter(([entry]) =>
      `::${qualifiedName(entry)}`.endsWith(`::${kernel}`),
    );
    return counts.get(kernel) ?? (named.length === 1 ? named[0][1] : undefined);
  };
}
