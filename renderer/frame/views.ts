import { type Component, defineAsyncComponent as lazily } from 'vue';
import type { ViewId } from '../../preload/choices';

interface ViewEntry {
  component: Component;
  purpose: string;
  /** It shows the workload and designs in focus, under the bar that chooses them. */
  followsFocus?: boolean;
}

export const VIEWS: Record<ViewId, ViewEntry> = {
  compare: {
    component: lazily(() => import('../results/CompareView.vue')),
    purpose: 'Every workload under every design',
  },
  sideBySide: {
    component: lazily(() => import('../side/SideBySideView.vue')),
    purpose: 'Why one design beats another on one workload',
    followsFocus: true,
  },
  lanes: {
    component: lazily(() => import('../inspect/LanesView.vue')),
    purpose: "One SM's lanes, cycle by cycle",
    followsFocus: true,
  },
  source: {
    component: lazily(() => import('../inspect/SourceView.vue')),
    purpose: 'What each line of the kernel costs',
    followsFocus: true,
  },
  output: {
    component: lazily(() => import('../inspect/OutputView.vue')),
    purpose: 'What the kernel computed, and the work of each thread',
    followsFocus: true,
  },
  sweep: {
    component: lazily(() => import('../sweep/SweepView.vue')),
    purpose: 'How results change with a parameter',
  },
  papers: {
    component: lazily(() => import('../papers/PapersView.vue')),
    purpose: "The papers' claims, beside what is measured here",
  },
  library: {
    component: lazily(() => import('../library/LibraryView.vue')),
    purpose: 'Ready studies, policies, workloads and machines',
  },
};
