<script setup lang="ts">
import { computed, shallowRef, useTemplateRef, watch } from 'vue';
import { type Comparison, possibleRaces } from '../../engine/study/comparison';
import AppIcon from '../controls/AppIcon.vue';
import DesignSwatch from '../controls/DesignSwatch.vue';
import { useScreen } from '../stores/screen';
import { useWorkbench } from '../stores/workbench';
import ResultCell from './ResultCell.vue';
import { isSameLine, type Line, type Sorting, tableOf } from './table-model';

/** With more, names are set upright and figures are shortened, so that columns can be narrow. */
const MOST_WIDE_COLUMNS = 8;
const MOVES: Record<string, [number, number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

const props = defineProps<{ comparison: Comparison; designsDown: boolean }>();
const workbench = useWorkbench();
const screen = useScreen();

const sorting = shallowRef<Sorting>();
const table = computed(() => tableOf(props.comparison, props.designsDown, sorting.value));
const isDense = computed(() => table.value.columns.length > MOST_WIDE_COLUMNS);
const parts = computed(() => ({ tbody: table.value.body, tfoot: table.value.foot }));
const headings = computed(() => [undefined, ...table.value.columns]);
const racing = computed(() => possibleRaces(workbench.grid).map(({ workload }) => workload));
const isRacing = (line?: Line) => line?.kind === 'workload' && racing.value.includes(line.name);
const colourOf = ({ index }: Line) => workbench.definition.designs[index].colour;

function orderOf(by?: Line) {
  if (!sorting.value || !isSameLine(sorting.value.by, by)) return undefined;
  return sorting.value.descending ? 'descending' : 'ascending';
}

/** Figures start from the highest and names from A. A third click gives the study's own order. */
function sortBy(by?: Line): void {
  const first = Boolean(by);
  if (!orderOf(by)) sorting.value = { by, descending: first };
  else sorting.value = sorting.value?.descending === first ? { by, descending: !first } : undefined;
}

/** The table is one stop for the Tab key, and the arrows move within it. */
const stop = computed(() => {
  const cells = table.value.body.flatMap(({ cells }) => cells).filter(({ run }) => run);
  const { workload, design } = screen.selected ?? {};
  const selected = cells.find((cell) => cell.workload === workload && cell.design === design);
  return { cell: selected ?? cells[0], selected };
});

function move(event: KeyboardEvent): void {
  const from = (event.target as HTMLElement).closest('td');
  if (!from || !MOVES[event.key]) return;
  event.preventDefault();
  const [down, across] = MOVES[event.key];
  const { rowIndex } = from.parentElement as HTMLTableRowElement;
  const rows = from.closest('table')?.rows;
  for (let step = 1; ; step++) {
    const cell = rows?.[rowIndex + step * down]?.cells[from.cellIndex + step * across];
    if (cell?.tagName !== 'TD') return;
    const button = cell.querySelector('button');
    button?.focus();
    if (button) return button.click();
  }
}

const scroller = useTemplateRef('scroller');
const reveal = () =>
  scroller.value
    ?.querySelector('[aria-pressed=true]')
    ?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
watch(() => screen.selected, reveal, { flush: 'post' });
</script>

<template>
  <div ref="scroller" class="scroller">
    <table aria-label="Results" :class="{ dense: isDense }" @keydown="move">
      <thead>
        <tr>
          <th
            v-for="(line, at) in headings"
            :key="at"
            scope="col"
            :aria-sort="orderOf(line)"
            :class="line?.kind"
          >
            <button
              class="quiet"
              :class="{ muted: !line }"
              :title="`Sort by ${line?.name ?? 'name'}`"
              @click="sortBy(line)"
            >
              <DesignSwatch v-if="line?.kind === 'design'" :colour="colourOf(line)" />
              <AppIcon v-if="isRacing(line)" name="warning" class="error" />
              <span class="clip">{{ line?.name ?? (designsDown ? 'Design' : 'Workload') }}</span>
              <AppIcon v-if="orderOf(line)" name="up" :class="orderOf(line)" />
            </button>
          </th>
        </tr>
      </thead>
      <component :is="tag" v-for="(rows, tag) in parts" :key="tag">
        <tr v-for="{ line, cells } in rows" :key="line.name">
          <th scope="row" class="clip" :title="line.name">
            <DesignSwatch v-if="line.kind === 'design'" :colour="colourOf(line)" />
            {{ line.name }}
            <span v-if="isRacing(line)" class="race small">possible race</span>
          </th>
          <ResultCell
            v-for="(cell, at) in cells"
            :key="at"
            :cell="cell"
            :metric="comparison.metric"
            :is-brief="isDense"
            :is-selected="cell === stop.selected"
            :is-tab-stop="cell === stop.cell"
          />
        </tr>
      </component>
    </table>
  </div>
</template>

<style scoped>
.scroller {
  overflow: auto;
  /* Keeps a cell that is scrolled to clear of the rows and the column that stay put. */
  scroll-padding: 100px 0 30px 180px;
}
table {
  --row: 28px;
  --inset: 10px;
  width: 100%;
  border-collapse: separate;
  border-spacing: 0;
}
.dense {
  --row: 20px;
  --inset: 2px;
  font-size: 11px;
}
th {
  position: sticky;
  z-index: 1;
  height: var(--row);
  padding: 0;
  border-bottom: 1px solid var(--line);
  background: var(--surface);
  font-weight: normal;
}
thead th {
  top: 0;
  border-color: var(--border);
  vertical-align: bottom;
}
table:not(.dense) thead th + th {
  width: v-bind('`${80 / table.columns.length}%`');
  min-width: 96px;
  max-width: 240px;
}
th:first-child {
  left: 0;
  max-width: 260px;
  padding-right: 10px;
  text-align: left;
}
.dense th:first-child {
  max-width: 160px;
  padding-right: 4px;
  font-size: 12px;
}
:is(thead, tfoot) th:first-child {
  z-index: 2;
}
th button {
  display: flex;
  justify-content: flex-end;
  width: 100%;
  padding: 0 var(--inset);
  border: 0;
}
th:first-child button {
  justify-content: flex-start;
  padding: 0;
}
.dense th + th button {
  justify-content: flex-start;
  height: auto;
  min-height: 30px;
  padding: 4px 0;
  writing-mode: vertical-rl;
  rotate: 180deg;
}
.dense th + th .clip {
  max-height: 96px;
}
.mean,
tfoot th {
  font-weight: 600;
}
.descending {
  rotate: 180deg;
}
.dense th + th .descending {
  rotate: 0deg;
}
.dense th + th .ascending {
  rotate: 180deg;
}
tbody .swatch {
  margin-right: 3px;
  vertical-align: -1px;
}
tfoot tr > * {
  position: sticky;
  bottom: 0;
  border-top: 1px solid var(--border);
  border-bottom: 0;
  background-color: var(--surface);
}
.race {
  margin-left: 4px;
  padding: 1px 5px;
  border-radius: 3px;
  background: var(--warning-wash);
  color: var(--warning);
}
</style>
