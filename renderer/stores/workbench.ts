import { defineStore } from 'pinia';
import { computed, shallowRef } from 'vue';
import { cellKey } from '../../engine/study/sweep/point';
import type { Catalog, Progress, ShownRun, View, WorkbenchEvent } from '../../preload/contract';
import { gridOf } from '../../preload/grid';
import type { Study, StudyDefinition } from '../../preload/study';
import { withPlugins } from '../../preload/with-plugins';
import { ask } from '../bridge';
import { useNotices } from './notices';

const BATCH_MS = 50;
const RUNS_A_MS = 3;

/** A mirror of the service's state. Components are shown only once it is `loaded`. */
export const useWorkbench = defineStore('workbench', () => {
  const loadedCatalog = shallowRef<Catalog>();
  const loadedView = shallowRef<View>();
  const progress = shallowRef<Progress>();
  const connected = shallowRef(true);
  let savesInFlight = 0;

  const loaded = computed(() => Boolean(loadedCatalog.value && loadedView.value));
  const catalog = computed(() =>
    withPlugins(loadedCatalog.value as Catalog, loadedView.value?.study.definition ?? {}),
  );
  const view = computed(() => loadedView.value as View);
  const definition = computed(() => view.value.study.definition);
  const grid = computed(() => gridOf(definition.value, view.value.runs));
  const running = computed(() => Boolean(progress.value));
  /** How many runs pressing Run would make. */
  const outstanding = computed(() => {
    const { workloads, designs, sweep } = definition.value;
    const current = view.value.runs.filter((run) => run.current);
    return Math.max(
      0,
      (sweep ? view.value.cells : workloads.length * designs.length) - current.length,
    );
  });

  /** Runs can finish faster than a large table can be redrawn, so they are shown in batches. */
  const arrived = new Map<string, ShownRun>();
  function addRun(run: ShownRun): void {
    if (!arrived.size) setTimeout(showArrived, BATCH_MS + view.value.runs.length / RUNS_A_MS);
    arrived.set(cellKey(run.result), run);
  }

  function showArrived(): void {
    if (!arrived.size) return;
    const others = view.value.runs.filter(({ result }) => !arrived.has(cellKey(result)));
    loadedView.value = { ...view.value, runs: [...others, ...arrived.values()] };
    arrived.clear();
  }

  function receive(event: WorkbenchEvent): void {
    if (event.type === 'view') {
      arrived.clear();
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
