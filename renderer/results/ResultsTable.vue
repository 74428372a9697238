<script setup lang="ts">
import { computed, useTemplateRef, watch } from 'vue';
import { type Cell, type Comparison, isSound, possibleRaces } from '../../engine/study/comparison';
import { formatCount, formatMetric } from '../../engine/study/metrics';
import DesignSwatch from '../controls/DesignSwatch.vue';
import { cellText, STATUS_MEANINGS } from '../figures/run-figures';
import { useScreen } from '../stores/screen';
import { useWorkbench } from '../stores/workbench';
import ActiveCycles from './ActiveCycles.vue';

const props = defineProps<{ comparison: Comparison }>();
const workbench = useWorkbench();
const screen = useScreen();

const racing = computed(() => possibleRaces(workbench.grid).map(({ workload }) => workload));

/** Blue for faster and orange for slower, at full strength from a factor of two. */
function heat(value: number | undefined) {
  if (value === undefined || props.comparison.metric.kind !== 'ratio') return undefined;
  const strength = 0.4 * Math.min(1, Math.abs(Math.log2(value))) ** 0.7;
  return { backgroundColor: `rgb(var(--${value > 1 ? 'faster' : 'slower'}) / ${strength})` };
}

const isOld = ({ run }: Cell) => run && run.engineVersion !== workbench.view.engineVersion;

function hint(cell: Cell): string | undefined {
  if (!cell.run) return undefined;
  const { result } = cell.run;
  const about =
    result.reason ?? `${formatCount(result.cycles)} cycles. ${STATUS_MEANINGS[result.status]}`;
  return isOld(cell) ? `From another engine version. ${about}` : about;
}

const isSelected = (workload: string, design: string) =>
  screen.selected?.workload === workload && screen.selected.design === design;

const scroller = useTemplateRef('scroller');
const reveal = () =>
  scroller.value
    ?.querySelector('[aria-pressed=true]')
    ?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
watch(() => screen.selected, reveal, { flush: 'post' });
</script>

<template>
  <div ref="scroller" class="scroller">
    <table aria-label="Results">
      <thead>
        <tr>
          <th scope="col" class="muted">Workload</th>
          <th
            v-for="{ text, colour } in workbench.definition.designs"
            :key="text"
            scope="col"
            :title="text"
          >
            <span class="row design"
              ><DesignSwatch :colour="colour" /><span class="clip">{{ text }}</span></span
            >
          </th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="{ workload, cells } in comparison.rows" :key="workload">
          <th scope="row" class="clip" :title="workload">
            {{ workload }}
            <span v-if="racing.includes(workload)" class="race small">possible race</span>
          </th>
          <td v-for="cell in cells" :key="cell.design" :style="heat(cell.value)">
            <button
              v-if="cell.run"
              :class="{ [cell.run.result.status]: !isSound(cell.run.result), old: isOld(cell) }"
              :title="hint(cell)"
              :aria-label="`${workload} under ${cell.design}: ${cellText(comparison.metric, cell)}`"
              :aria-pressed="isSelected(workload, cell.design)"
              @click="screen.select(workload, cell.design)"
            >
              <span v-if="isOld(cell)" class="small">old</span>
              {{ cellText(comparison.metric, cell) }}
            </button>
            <ActiveCycles v-else :workload="workload" :design="cell.design" />
          </td>
        </tr>
      </tbody>
      <tfoot v-if="comparison.rows.length > 1">
        <tr>
          <th scope="row">{{ comparison.meanName }}</th>
          <td v-for="(mean, column) in comparison.means" :key="column">
            {{ formatMetric(comparison.metric, mean) }}
          </td>
        </tr>
      </tfoot>
    </table>
  </div>
</template>

<style scoped>
.scroller {
  min-height: v-bind('`${28 * Math.min(comparison.rows.length + 1, 6)}px`');
  max-height: max(200px, 42%);
  overflow: auto;
  /* Keeps a cell that is scrolled to clear of the rows and the column that stay put. */
  scroll-padding: 30px 0 30px 140px;
}
table {
  width: 100%;
  border-collapse: separate;
  border-spacing: 0;
}
th,
td {
  height: 28px;
  padding: 0 10px;
  border-bottom: 1px solid var(--line);
  font-weight: normal;
  text-align: right;
  white-space: nowrap;
}
tbody td {
  padding: 0;
}
th,
tfoot td {
  position: sticky;
  z-index: 1;
  background: var(--surface);
}
thead th {
  top: 0;
  min-width: 96px;
  max-width: 240px;
  border-color: var(--border);
}
thead th + th {
  width: v-bind('`${80 / comparison.designs.length}%`');
}
th:first-child {
  left: 0;
  max-width: 260px;
  padding-left: 0;
  text-align: left;
}
:is(thead, tfoot) th:first-child {
  z-index: 2;
}
table:has(tfoot) tbody tr:last-child > * {
  border-bottom: 0;
}
tfoot :is(th, td) {
  bottom: 0;
  border-top: 1px solid var(--border);
  border-bottom: 0;
  font-weight: 600;
}
.design {
  justify-content: flex-end;
  gap: 6px;
}
td button {
  display: flex;
  justify-content: flex-end;
  width: 100%;
  height: 27px;
  border: 0;
  border-radius: 0;
  background-color: transparent;
  cursor: pointer;
}
td button[aria-pressed='true'] {
  box-shadow: inset 0 0 0 2px var(--accent);
}
.wrong,
.failed {
  color: var(--bad);
  font-weight: 600;
}
.not-applicable,
.old {
  color: var(--muted);
  font-style: italic;
}
.race {
  margin-left: 4px;
  padding: 1px 5px;
  border-radius: 3px;
  background: var(--warning-wash);
  color: var(--warning);
}
</style>
