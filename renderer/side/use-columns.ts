import { computed } from 'vue';
import { indexRuns } from '../../engine/study/comparison';
import type { ShownRun } from '../../preload/contract';
import { soundResult } from '../figures/run-rows';
import { useScreen } from '../stores/screen';
import { useWorkbench } from '../stores/workbench';

/** The designs in focus, each with its run, and its result if that can be used. */
export function useColumns() {
  const workbench = useWorkbench();
  const screen = useScreen();
  return computed(() => {
    const workload = screen.focus?.workload ?? '';
    const find = indexRuns(
      workbench.view.runs.filter(({ result }) => result.workload === workload),
    );
    return screen.focusedDesigns.map(({ text: design, colour }) => {
      const run = find(workload, design) as ShownRun | undefined;
      return { workload, design, colour, run, result: soundResult(run) };
    });
  });
}

export type Column = ReturnType<typeof useColumns>['value'][number];
