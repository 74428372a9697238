import { findByName } from '../../ptx/names';

/** What ptxas counted travels with the PTX, as comments at its end. */
const COMMENT = /^\/\/ ptxas: (\d+) registers for (\S+)$/gm;

export function withRegisterCounts(ptx: string, counts: ReadonlyMap<string, number>): string {
  const lines = [...counts].map(([entry, count]) => `// ptxas: ${count} registers for ${entry}\n`);
  return `${ptx.trimEnd()}\n\n${lines.join('')}`;
}

/** Gives the count for a kernel by its mangled or plain name, if the PTX carries one. */
export function readRegisterCounts(ptx: string): (kernel: string) => number | undefined {
  const entries = [...ptx.matchAll(COMMENT)].map(([, count, name]) => ({
    name,
    count: Number(count),
  }));
  // A name that fits several kernels is refused at the launch.
  return (kernel) => findByName(entries, kernel).at(-1)?.count;
}
