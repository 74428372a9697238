import { defineStore } from 'pinia';
import { computed, shallowRef, watch } from 'vue';
import { METRICS, SPEEDUP } from '../../engine/study/metrics';
import type { WorkloadDescription } from '../../engine/study/workload-file';
import type { ViewId } from '../../preload/choices';
import type { KernelSource, PathRequest } from '../../preload/contract';
import type { DesignEntry, WorkloadEntry } from '../../preload/study';
import { bridge } from '../bridge';
import { DARK, LIGHT } from '../figures/theme';
import { type Focus, validFocus } from './focus';
import { useWorkbench } from './workbench';

export type Dialog =
  | { kind: 'workloads'; focus?: string }
  | { kind: 'design'; editing?: DesignEntry }
  | { kind: 'machine' }
  | { kind: 'study' }
  | {
      kind: 'kernel';
      source: KernelSource;
      editing?: { entry: WorkloadEntry; description: WorkloadDescription };
    };

/** What is on the screen but not in the project. */
export const useScreen = defineStore('screen', () => {
  const workbench = useWorkbench();
  const dialog = shallowRef<Dialog>();
  const pathDialog = shallowRef<{ request: PathRequest; settle(path?: string): void }>();
  const selected = shallowRef<{ workload: string; design: string }>();
  const viewId = shallowRef<ViewId>('compare');
  const wantedFocus = shallowRef<Focus>();
  /** Undefined only while the study lacks a workload or a design. A new object only on a change. */
  const focus = computed<Focus | undefined>({
    get(previous) {
      const valid = workbench.loaded ? validFocus(wantedFocus.value, workbench.grid) : undefined;
      return JSON.stringify(valid) === JSON.stringify(previous) ? previous : valid;
    },
    set: (wanted) => (wantedFocus.value = wanted),
  });
  /** The study's entries for the designs in focus, with their colours. */
  const focusedDesigns = computed(() =>
    (focus.value?.designs ?? []).flatMap((design) =>
      workbench.definition.designs.filter(({ text }) => text === design),
    ),
  );
  const metricId = shallowRef(SPEEDUP.id);
  const metric = computed(() => METRICS.find(({ id }) => id === metricId.value) ?? SPEEDUP);

  // The native menu can change the project under a dialog, whose content was the old one's.
  watch(
    () => workbench.loadedView?.project.path,
    () => (dialog.value = selected.value = undefined),
  );
  watch(
    () => `${workbench.loadedView?.study.id} ${workbench.loadedView?.project.path}`,
    () => (wantedFocus.value = undefined),
  );

  /** Opens a run's detail, and has the views of one workload show it beside the baseline's. */
  function select(workload: string, design: string): void {
    selected.value = { workload, design };
    focus.value = { workload, designs: [workbench.definition.baseline, design] };
  }

  const darkQuery = matchMedia('(prefers-color-scheme: dark)');
  const systemIsDark = shallowRef(darkQuery.matches);
  darkQuery.addEventListener('change', ({ matches }) => (systemIsDark.value = matches));
  const isDark = computed(() => {
    const choice = workbench.loadedView?.theme ?? 'system';
    return choice === 'system' ? systemIsDark.value : choice === 'dark';
  });
  const theme = computed(() => (isDark.value ? DARK : LIGHT));

  /** A native dialog on the desktop. In a browser, ours, which shows the server's files. */
  async function choosePath(request: PathRequest): Promise<string | undefined> {
    if (bridge.desktop) return bridge.desktop.choosePath(request);
    const path = await new Promise<string | undefined>((settle) => {
      pathDialog.value = { request, settle };
    });
    pathDialog.value = undefined;
    return path;
  }

  const state = { dialog, pathDialog, viewId, selected, metricId };
  return { ...state, focus, focusedDesigns, metric, isDark, theme, select, choosePath };
});
