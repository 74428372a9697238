<script setup lang="ts">
import type { Metric } from '../../engine/study/metrics';
import { heatColour } from './table-model';

defineProps<{ metric: Metric }>();

const background = `linear-gradient(90deg, ${heatColour(-1)}, transparent, ${heatColour(1)})`;
</script>

<template>
  <span class="row key" title="The colour is full at a factor of two from the baseline.">
    {{ metric.better ? 'Worse' : 'Lower' }}
    <span :style="{ background }" />
    {{ metric.better ? 'better' : 'higher' }} than the baseline
  </span>
</template>

<style scoped>
.key {
  flex: none;
  gap: 5px;
}
.key span {
  width: 56px;
  height: 10px;
}
</style>
