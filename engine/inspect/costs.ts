import { CAUSES } from './bins';
import type { Costs } from './questions';

const COUNTS = ['issues', 'added', 'divergent', 'requests', 'bankCycles'] as const;

export function noCosts(): Costs {
  const slots = Object.fromEntries(CAUSES.map((cause) => [cause, 0])) as Costs['slots'];
  return { issues: 0, added: 0, divergent: 0, requests: 0, bankCycles: 0, slots };
}

export function sumCosts(all: readonly Costs[]): Costs {
  const total = noCosts();
  for (const costs of all) {
    for (const count of COUNTS) total[count] += costs[count];
    for (const cause of CAUSES) total.slots[cause] += costs.slots[cause];
  }
  return total;
}
