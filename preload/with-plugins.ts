import type { Catalog, PolicyInfo } from './contract';
import type { StudyDefinition } from './study';

/** The definitions of the policies' counters, by the names that results give them. */
export function countersOf(policies: readonly Pick<PolicyInfo, 'id' | 'counters'>[]) {
  const entries = policies.flatMap(({ id, counters }) =>
    Object.entries(counters).map(([name, definition]) => [`${id}.${name}`, definition] as const),
  );
  return Object.fromEntries(entries);
}

/** The catalog as one study sees it: with the policies of its plugins, which come first. */
export function withPlugins(
  catalog: Catalog,
  { plugins }: Pick<StudyDefinition, 'plugins'>,
): Catalog {
  if (!plugins?.length) return catalog;
  const own = plugins.flatMap(({ policies }) => policies);
  const bundled = catalog.policies.filter(({ id }) => !own.some((policy) => policy.id === id));
  return {
    ...catalog,
    policies: [...own, ...bundled],
    counters: { ...catalog.counters, ...countersOf(own) },
  };
}
