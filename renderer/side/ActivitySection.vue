<script setup lang="ts">
import { computed } from 'vue';
import { formatShare } from '../../engine/study/metrics';
import { activityFigure } from '../figures/activity-chart';
import { useRecording } from '../inspect/use-recording';
import { MOST_FOCUSED } from '../stores/focus';
import SideSection from './SideSection.vue';
import type { Column } from './use-columns';

const props = defineProps<{ columns: Column[] }>();

const recordings = Array.from({ length: MOST_FOCUSED }, (_, at) =>
  useRecording(() => {
    const { workload, design, result } = props.columns[at] ?? {};
    return result && { workload, design, question: { kind: 'timeline' } };
  }),
);

const figure = computed(() => {
  const panels = props.columns.map((column, at) => ({
    ...column,
    timeline: recordings[at].recording,
  }));
  // A run that is still being recorded has its room already, so that the axis does not jump.
  const lengths = panels.map(
    ({ timeline, result }, at) =>
      (timeline ?? (recordings[at].error ? undefined : result))?.cycles ?? 1,
  );
  return activityFigure(panels, Math.max(...lengths));
});

const remarks = computed(() =>
  props.columns.map(({ result }, at) => {
    const { loading, cycles, error, warnings } = recordings[at];
    if (!loading || !result) return error ?? warnings.join(' ');
    return `Running it again to record this: ${formatShare(Math.min(1, cycles / result.cycles || 0))}`;
  }),
);
</script>

<template>
  <SideSection
    title="Activity over time"
    about="Where the lanes of all SMs went, as the run went on."
    :figure="figure"
  >
    <div class="remarks muted small">
      <span />
      <p v-for="(remark, at) in remarks" :key="at" role="status">{{ remark }}</p>
    </div>
  </SideSection>
</template>

<style scoped>
.remarks {
  display: grid;
  grid-template-columns: var(--columns);
  min-height: 17px;
}
p {
  padding: 0 12px;
}
</style>
