<script setup lang="ts">
import { computed } from 'vue';
import { formatCount } from '../../engine/study/metrics';
import { useWorkbench } from '../stores/workbench';

// A component of its own, so that progress redraws one cell and not the table.
const props = defineProps<{ workload: string; design: string; isBrief: boolean }>();
const workbench = useWorkbench();

const cycles = computed(
  () =>
    workbench.progress?.active.find(
      ({ workload, design }) => workload === props.workload && design === props.design,
    )?.cycles,
);
</script>

<template>
  <span
    v-if="isBrief"
    :class="cycles === undefined ? 'muted' : 'active'"
    :title="cycles === undefined ? 'Not run yet' : `At cycle ${formatCount(cycles)}`"
    >{{ cycles === undefined ? '·' : '•••' }}</span
  >
  <span v-else-if="cycles === undefined" class="muted small">{{
    workbench.running ? 'waiting' : 'not run'
  }}</span>
  <span v-else class="active small">{{
    cycles ? `cycle ${formatCount(cycles)}` : 'starting…'
  }}</span>
</template>

<style scoped>
span {
  padding: 0 var(--inset);
}
.active {
  color: var(--accent);
}
</style>
