import { basename } from 'node:path';
import { InputError } from '../../engine/errors';
import type { HandlersOf } from '../../preload/contract';
import type { PluginEntry, Sweep } from '../../preload/study';
import type { PluginState, SWEEP_REQUESTS } from '../../preload/sweeps';
import { type FileStore, MemoryFiles, sha256 } from '../files';
import { loadPlugin, readPlugin } from '../plugins/load';
import { sourceOf } from '../plugins/running';
import { planStudy } from '../runs/plan';
import { withAxisFiles } from '../sweep/axes';
import { studyAt } from '../sweep/point-study';
import type { Workbench } from './workbench';

export function sweepHandlers(workbench: Workbench): HandlersOf<keyof typeof SWEEP_REQUESTS> {
  const { project, consents, definition } = workbench;
  const { plugins = [] } = definition;

  function plan(sweep: Sweep, store: FileStore) {
    const made = planStudy(withAxisFiles({ ...definition, sweep }, store));
    if (made.problems.length) throw new InputError(made.problems[0].message);
    return made;
  }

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
    countSweep(sweep) {
      const made = plan(sweep, new MemoryFiles());
      const stored = project.findRuns(made).filter(({ current }) => current).length;
      return { runs: made.runs.length, stored, leftOut: made.leftOut };
    },
    prepareSweep: (sweep) => plan(sweep, project).definition.sweep ?? sweep,
    openPoint: ({ name, values }) =>
      workbench.addStudy(name, studyAt(planStudy(definition), values)),

    async loadPlugin({ path }) {
      const others = plugins.filter(({ name }) => name !== basename(path));
      const entry = await loadPlugin(path, project, others);
      consents.set(entry.source, true);
      return [...others, entry];
    },
    pluginStates: () => Promise.all(plugins.map(stateOf)),
    pluginSource: ({ source }) => sourceOf(pluginWith(source), project),
    allowPlugin: ({ source, allowed }) => consents.set(pluginWith(source).source, allowed),
  };
}
