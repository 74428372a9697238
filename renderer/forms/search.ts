import type { Item } from './shelves';

/** Whether every word of the query is in one of the texts. */
export function matches(query: string, ...texts: (string | undefined)[]): boolean {
  const all = texts.join(' ').toLowerCase();
  return query
    .toLowerCase()
    .split(/\s+/)
    .every((word) => all.includes(word));
}

/** Those whose id is the query come first, with their group. */
export function search(query: string, items: readonly Item[]): Item[] {
  const isExact = ({ id }: Item) => Number(id.toLowerCase() === query.trim().toLowerCase());
  return items
    .filter(({ id, name, about, group, keywords }) =>
      matches(query, id, name, about, group, keywords),
    )
    .sort((a, b) => isExact(b) - isExact(a));
}
