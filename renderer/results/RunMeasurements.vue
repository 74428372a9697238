<script setup lang="ts">
import { computed } from 'vue';
import { isSound, type StudyRun, valueOf } from '../../engine/study/comparison';
import {
  formatCounter,
  formatMetric,
  formatShare,
  metricHeading,
  METRICS,
} from '../../engine/study/metrics';
import ChartView from '../controls/ChartView.vue';
import { lanesChart } from '../figures/lanes-chart';
import { KERNEL_COLUMNS, slotShares } from '../figures/run-figures';
import { useScreen } from '../stores/screen';
import { useWorkbench } from '../stores/workbench';
import FigureTable from './FigureTable.vue';

const props = defineProps<{ run: StudyRun; baseline?: StudyRun; colour: number }>();
const workbench = useWorkbench();
const screen = useScreen();

/** The baseline's run, where it is worth a column beside this one. */
const beside = computed(() => {
  const { run, baseline } = props;
  const isComparable = baseline?.engineVersion === run.engineVersion && isSound(baseline.result);
  return isComparable && baseline !== run ? baseline : undefined;
});
const columns = computed(() => (beside.value ? [props.run, beside.value] : [props.run]));

const metrics = computed(() =>
  METRICS.filter(({ id }) => id !== 'hostSeconds').map((metric) => ({
    name: metricHeading(metric),
    definition: metric.definition,
    texts: columns.value.map((run) => formatMetric(metric, valueOf(metric, run, props.baseline))),
  })),
);

const slots = computed(() => {
  const shares = columns.value.map(({ result }) => slotShares(result));
  return shares[0].map((slot, cause) => {
    return { ...slot, texts: shares.map((run) => formatShare(run[cause].share)) };
  });
});

const counters = computed(() => {
  const all = columns.value.map(({ result }) => result.counters);
  return [...new Set(all.flatMap(Object.keys))].map((name) => ({
    name,
    definition: workbench.catalog.counters[name],
    texts: all.map((counted) => (name in counted ? formatCounter(counted[name]) : '–')),
  }));
});

const lanes = () => lanesChart(props.run.result, props.colour, screen.theme);
</script>

<template>
  <FigureTable title="Metrics" :rows="metrics" />
  <FigureTable title="Issue slots" subtitle="by cause" :rows="slots" />
  <section>
    <h3 class="caption">Active lanes, as a share of issues</h3>
    <ChartView class="lanes" :option="lanes" label="Histogram of active lanes" />
  </section>
  <FigureTable
    v-for="(kernel, at) in run.result.kernels"
    :key="at"
    title="Kernel"
    :subtitle="kernel.kernel"
    :rows="KERNEL_COLUMNS.map((column) => ({ ...column, texts: [column.text(kernel)] }))"
  />
  <FigureTable title="Counters" :rows="counters" />
</template>

<style scoped>
.lanes {
  height: 124px;
  margin-top: 4px;
}
</style>
