import { defineStore } from 'pinia';
import { computed, shallowRef, watch } from 'vue';
import { METRICS, SPEEDUP } from '../../engine/study/metrics';
import type { WorkloadDescription } from '../../engine/study/workload-file';
import type { KernelSource, PathRequest } from '../../preload/contract';
import type { DesignEntry, WorkloadEntry } from '../../preload/study';
import { bridge } from '../bridge';
import { DARK, LIGHT } from '../figures/theme';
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
  /** What the views of one workload show: its name, and the texts of one to four designs. */
  const focus = shallowRef<{ workload: string; designs: string[] }>();
  const metricId = shallowRef(SPEEDUP.id);
  const metric = computed(() => METRICS.find(({ id }) => id === metricId.value) ?? SPEEDUP);

  // The native menu can change the project under a dialog, whose content was the old one's.
  watch(
    () => workbench.loadedView?.project.path,
    () => (dialog.value = selected.value = undefined),
  );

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

  return { dialog, pathDialog, selected, focus, metricId, metric, isDark, theme, choosePath };
});
