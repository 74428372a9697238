import { POLICIES, type Policy } from '../../engine/policies';
import type { Design } from '../../engine/study/design';
import type { PolicyDeclaration } from '../../preload/plugins';
import type { PluginEntry } from '../../preload/study';

/** Has a policy's declaration but none of its code, which is enough to read and key a design. */
export function standIn(declaration: PolicyDeclaration): Policy {
  const build = () => {
    throw new Error(`The plugin of ${declaration.id} has not been loaded.`);
  };
  return { ...declaration, build };
}

/**
 * The policies that a study can name, found without running any plugin. Its own come first, so
 * that it keeps its meaning if a later version bundles a policy with the same id.
 */
export function catalogueOf({ plugins = [] }: { plugins?: readonly PluginEntry[] }): Policy[] {
  return [...plugins.flatMap(({ policies }) => policies.map(standIn)), ...POLICIES];
}

export function pluginsUsedBy(design: Design, plugins: readonly PluginEntry[] = []): PluginEntry[] {
  const ids = design.policies.map(({ policy }) => policy.id);
  return plugins.filter(({ policies }) => policies.some(({ id }) => ids.includes(id)));
}
