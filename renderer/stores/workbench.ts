import { defineStore } from 'pinia';
import { computed, shallowRef } from 'vue';
import type { Catalog, Progress, ShownRun, View, WorkbenchEvent } from '../../preload/contract';
import { gridOf } from '../../preload/grid';
import type { Study, StudyDefinition } from '../../preload/study';
import { ask } from '../bridge';
import { useNotices } from './notices';

/** A mirror of the service's state. Components are shown only once it is `loaded`. */
export const useWorkbench = defineStore('workbench', () => {
  const loadedCatalog = shallowRef<Catalog>();
  const loadedView = shallowRef<View>();
  const progress = shallowRef<Progress>();
  const connected = shallowRef(true);
  let savesInFlight = 0;

  const loaded = computed(() => Boolean(loadedCatalog.value && loadedView.value));
  const catalog = computed(() => loadedCatalog.value as Catalog);
  const view = computed(() => loadedView.value as View);
  const definition = computed(() => view.value.study.definition);
  const grid = computed(() => gridOf(definition.value, view.value.runs));
  const running = computed(() => Boolean(progress.value));
  /** How many runs pressing Run would make. */
  const outstanding = computed(() => {
    const { workloads, designs } = definition.value;
    const current = view.value.runs.filter((run) => run.current);
    return Math.max(0, workloads.length * designs.length - current.length);
  });

  function addRun(run: ShownRun): void {
    const { workload, design } = run.result;
    const others = view.value.runs.filter(
      ({ result }) => result.workload !== workload || result.design !== design,
    );
    loadedView.value = { ...view.value, runs: [...others, run] };
  }

  function receive(event: WorkbenchEvent): void {
    if (event.type === 'view') {
      // The answer to an earlier edit must not undo a later one.
      if (savesInFlight < 2) loadedView.value = event.view;
      progress.value = event.view.progress;
    } else if (event.type === 'progress') progress.value = event.progress;
    else if (event.type === 'run' && loadedView.value) addRun(event.run);
    else if (event.type === 'error') useNotices().fail(event.message);
    else if (event.type === 'disconnected') connected.value = false;
  }

  async function load(): Promise<void> {
    [loadedCatalog.value] = await Promise.all([ask('catalog', {}), ask('refresh', {})]);
  }

  /** Shown at once; if the service refuses, its next view puts things back. */
  async function save(changes: Partial<Study>): Promise<void> {
    const study = { ...view.value.study, ...changes };
    loadedView.value = { ...view.value, study };
    savesInFlight++;
    try {
      await ask('saveStudy', study).finally(() => savesInFlight--);
    } catch (error) {
      await ask('refresh', {});
      throw error;
    }
  }

  /** Keeps the baseline one of the designs. */
  function edit(changes: Partial<StudyDefinition>): Promise<void> {
    const edited = { ...definition.value, ...changes };
    const designs = edited.designs.map(({ text }) => text);
    if (!designs.includes(edited.baseline)) edited.baseline = designs[0] ?? '';
    return save({ definition: edited });
  }

  function problemOf(subject: string): string | undefined {
    return view.value.problems.find((problem) => problem.subject === subject)?.message;
  }

  const state = { loadedCatalog, loadedView, progress, connected };
  const derived = { loaded, catalog, view, definition, grid, running, outstanding };
  return { ...state, ...derived, receive, load, save, edit, problemOf };
});
