<script setup lang="ts">
import { onBeforeUnmount, onMounted, shallowRef, useTemplateRef, watchEffect } from 'vue';
import { type ChartOption, init } from '../figures/echarts';

const props = defineProps<{ option: (width: number) => ChartOption; label: string }>();
const emit = defineEmits<{ pick: [series: number, item: number]; resize: [width: number] }>();

const element = useTemplateRef('element');
const width = shallowRef(0);
let chart: ReturnType<typeof init> | undefined;

const observer = new ResizeObserver(([{ contentRect }]) => {
  chart?.resize();
  width.value = contentRect.width;
  // A height that follows the width must not change while sizes are being observed.
  requestAnimationFrame(() => emit('resize', contentRect.width));
});

onMounted(() => {
  if (!element.value) return;
  chart = init(element.value, null, { renderer: 'svg' });
  chart.on('click', { componentType: 'series' }, ({ seriesIndex = 0, dataIndex }) =>
    emit('pick', seriesIndex, dataIndex),
  );
  observer.observe(element.value);
});

watchEffect(() => {
  if (width.value) chart?.setOption(props.option(width.value), { notMerge: true });
});

onBeforeUnmount(() => {
  observer.disconnect();
  chart?.dispose();
});
</script>

<template>
  <div class="chart" role="img" :aria-label="label"><div ref="element" /></div>
</template>

<style scoped>
.chart {
  position: relative;
}
.chart > div {
  position: absolute !important;
  inset: 0;
}
</style>
