<script setup lang="ts">
import { computed } from 'vue';
import { compare, meanCaveat } from '../../engine/study/comparison';
import { METRICS } from '../../engine/study/metrics';
import { plural } from '../../preload/grid';
import ChartView from '../controls/ChartView.vue';
import { comparisonChart } from '../figures/comparison-chart';
import { statusSummary, studyWarnings } from '../figures/run-figures';
import { useScreen } from '../stores/screen';
import { useWorkbench } from '../stores/workbench';
import EmptyResults from './EmptyResults.vue';
import ResultsTable from './ResultsTable.vue';

const workbench = useWorkbench();
const screen = useScreen();

const grid = computed(() => workbench.grid);
const hasCells = computed(() => grid.value.workloads.length * grid.value.designs.length > 0);
const comparison = computed(() => compare(grid.value, screen.metric));
const hasValues = computed(() =>
  comparison.value.rows.some(({ cells }) => cells.some(({ value }) => value !== undefined)),
);
const warnings = computed(() => studyWarnings(grid.value, workbench.view.engineVersion));
const problems = computed(() => new Set(workbench.view.problems.map(({ message }) => message)));

const chart = (width: number) =>
  comparisonChart(comparison.value, workbench.definition.designs, { theme: screen.theme, width });

function pick(column: number, row: number): void {
  const { workloads, designs } = grid.value;
  if (row < workloads.length) screen.select(workloads[row], designs[column]);
}
</script>

<template>
  <div class="results">
    <div>
      <div class="row title">
        <h1 class="clip">{{ workbench.view.study.name }}</h1>
        <p v-if="hasCells" class="muted clip" data-testid="summary">
          {{ plural(grid.workloads.length, 'workload') }} ×
          {{ plural(grid.designs.length, 'design') }}:
          {{ statusSummary(grid) }}
        </p>
      </div>
      <p v-if="workbench.view.study.notes" class="notes muted">{{ workbench.view.study.notes }}</p>
    </div>
    <div v-if="problems.size || warnings.length" class="warnings stack">
      <p v-for="message in problems" :key="message" class="callout bad">{{ message }}</p>
      <p v-for="warning in warnings" :key="warning" class="callout">{{ warning }}</p>
    </div>

    <div v-if="grid.runs.length" class="row metric">
      <select v-model="screen.metricId" aria-label="Metric">
        <option v-for="{ id, name, unit } in METRICS" :key="id" :value="id">
          {{ name }} ({{ unit }})
        </option>
      </select>
      <p class="grow muted small">{{ screen.metric.definition }}</p>
    </div>
    <ChartView
      v-if="hasValues"
      class="figure"
      :option="chart"
      :label="`${screen.metric.name} by workload and design`"
      @pick="pick"
    />
    <EmptyResults v-else class="figure" />
    <template v-if="hasCells">
      <ResultsTable :comparison="comparison" />
      <p v-if="grid.runs.length" class="muted small">
        {{
          (!workbench.running && meanCaveat(comparison)) ||
          'Click a result to see where its cycles went.'
        }}
      </p>
    </template>
  </div>
</template>

<style scoped>
.results {
  display: flex;
  flex: 1;
  flex-direction: column;
  gap: 10px;
  min-width: 0;
  padding: 14px 20px 10px;
  overflow-y: auto;
}
.title {
  flex-wrap: wrap;
  align-items: baseline;
  gap: 0 12px;
}
.notes {
  max-height: 4.2em;
  margin-top: 2px;
  overflow-y: auto;
  white-space: pre-wrap;
}
.warnings {
  flex: none;
  max-height: 130px;
  overflow-y: auto;
}
.metric {
  gap: 12px;
  padding-top: 10px;
  border-top: 1px solid var(--line);
}
.metric select {
  width: 180px;
}
.figure {
  flex: 1 0 230px;
}
</style>
