import { basename } from 'node:path';
import { InputError } from '../../engine/errors';
import type { HandlersOf } from '../../preload/contract';
import type { PLUGIN_REQUESTS, PluginState } from '../../preload/plugin-requests';
import type { PluginEntry } from '../../preload/study';
import { sha256, storedText } from '../files';
import { loadPlugin, readPlugin } from '../plugins/load';
import type { Workbench } from './workbench';

export function pluginHandlers(workbench: Workbench): HandlersOf<keyof typeof PLUGIN_REQUESTS> {
  const { project, consents } = workbench;
  const { plugins = [] } = workbench.definition;

  function pluginWith(source: string): PluginEntry {
    const entry = plugins.find((plugin) => plugin.source === source);
    if (!entry) throw new InputError('That plugin is no longer in the study.');
    return entry;
  }

  /** The path is the project's word, so it is looked at only for a plugin that the user allows. */
  async function stateOf({ source, path }: PluginEntry): Promise<PluginState> {
    const allowed = consents.has(source);
    const onDisk = allowed ? await readPlugin(path).then(sha256, () => source) : source;
    return { source, allowed, changed: onDisk !== source };
  }

  return {
    async loadPlugin({ path }) {
      const others = plugins.filter(({ name }) => name !== basename(path));
      const entry = await loadPlugin(path, project, others);
      consents.set(entry.source, true);
      return [...others, entry];
    },
    pluginStates: () => Promise.all(plugins.map(stateOf)),
    pluginSource: ({ source }) => storedText(project, pluginWith(source).source),
    allowPlugin: ({ source, allowed }) => consents.set(pluginWith(source).source, allowed),
  };
}
