<script setup lang="ts">
import { computed } from 'vue';
import { isSound, type StudyRun, valueOf } from '../../engine/study/comparison';
import {
  formatCount,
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
const slots = computed(() => columns.value.map(({ result }) => slotShares(result)));
const counters = computed(() => [
  ...new Set(columns.value.flatMap(({ result }) => Object.keys(result.counters))),
]);

const counterText = ({ result }: StudyRun, name: string) =>
  name in result.counters ? formatCounter(result.counters[name]) : '–';
const lanes = () => lanesChart(props.run.result, props.colour, screen.theme);
</script>

<template>
  <table class="figures" aria-label="Metrics">
    <thead>
      <tr>
        <th class="caption">Metrics</th>
        <template v-if="beside"
          ><th>This design</th>
          <th>Baseline</th></template
        >
      </tr>
    </thead>
    <tbody>
      <tr v-for="metric in METRICS" :key="metric.id">
        <th scope="row" :title="metric.definition">{{ metricHeading(metric) }}</th>
        <td v-for="(shown, at) in columns" :key="at" :class="{ muted: at }">
          {{ formatMetric(metric, valueOf(metric, shown, baseline)) }}
        </td>
      </tr>
    </tbody>
  </table>

  <table class="figures" aria-label="Issue slots">
    <thead>
      <tr>
        <th
          class="caption"
          colspan="2"
          title="Shares of all the lanes × cycles of each run. Each goes to exactly one cause."
        >
          Issue slots
        </th>
        <template v-if="beside"
          ><th>This</th>
          <th>Baseline</th></template
        >
      </tr>
    </thead>
    <tbody>
      <tr v-for="(slot, cause) in slots[0]" :key="slot.name">
        <th scope="row" class="cause" :title="slot.definition">{{ slot.name }}</th>
        <td class="track">
          <div :style="{ width: `${slot.share * 100}%`, background: slot.fill }" />
        </td>
        <td
          v-for="(shares, at) in slots"
          :key="at"
          :class="{ muted: at }"
          :title="`${formatCount(shares[cause].count)} lanes × cycles`"
        >
          {{ formatShare(shares[cause].share) }}
        </td>
      </tr>
    </tbody>
  </table>

  <section>
    <h3 class="caption">Active lanes, as a share of issues</h3>
    <ChartView class="lanes" :option="lanes" label="Histogram of active lanes" />
  </section>

  <table
    v-for="(kernel, at) in run.result.kernels"
    :key="at"
    class="figures"
    aria-label="Occupancy"
  >
    <thead>
      <tr>
        <th colspan="2"><span class="caption">Kernel</span> {{ kernel.kernel }}</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="{ name, text } in KERNEL_COLUMNS" :key="name">
        <th scope="row">{{ name }}</th>
        <td>{{ text(kernel) }}</td>
      </tr>
    </tbody>
  </table>

  <table class="figures" aria-label="Counters">
    <thead>
      <tr>
        <th class="caption">Counters</th>
        <template v-if="beside"
          ><th>This design</th>
          <th>Baseline</th></template
        >
      </tr>
    </thead>
    <tbody>
      <tr v-for="name in counters" :key="name">
        <th scope="row" :title="workbench.catalog.counters[name]">{{ name }}</th>
        <td v-for="(shown, at) in columns" :key="at" :class="{ muted: at }">
          {{ counterText(shown, name) }}
        </td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
table.figures th.caption {
  font-weight: 600;
}
table.figures th.cause {
  white-space: nowrap;
}
.track {
  width: 100%;
}
.track div {
  height: 10px;
  border-radius: 1px;
}
.lanes {
  height: 140px;
  margin-top: 6px;
}
</style>
