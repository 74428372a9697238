<script setup lang="ts">
import { computed, ref, shallowRef } from 'vue';
import { formatCount } from '../../engine/study/metrics';
import { axisValues, MAX_AXIS_VALUES, valueLabel } from '../../engine/study/sweep/values';
import type { Sweep, SweepAxis } from '../../preload/study';
import { ask } from '../bridge';
import IconButton from '../controls/IconButton.vue';
import ModalDialog from '../dialogs/ModalDialog.vue';
import { leftOutText } from '../figures/sweep-tables';
import PickList from '../forms/PickList.vue';
import { useCheck } from '../forms/use-check';
import { useWorkbench } from '../stores/workbench';
import { targetsOf } from './targets';

const MOST_VALUES_SHOWN = 12;
/** Counting a large sweep takes longer than a keystroke. */
const TYPING_PAUSE_MS = 150;

const workbench = useWorkbench();
const { definition } = workbench;
const axes = ref<SweepAxis[]>(definition.sweep?.axes.map((axis) => ({ ...axis })) ?? []);
const seeds = shallowRef<number | string>(definition.sweep?.seeds ?? 1);
const focused = shallowRef<string>();

// A design or a machine may be possible only together with an axis, so a refusal is no fault here.
const { value: targets } = useCheck(async () => {
  const { machine } = definition;
  const designs = definition.designs.map(({ text }) =>
    ask('checkDesign', { text, machine }).catch(() => text),
  );
  const settings = await ask('machineSettings', machine).catch(() =>
    ask('machineSettings', { ...machine, overrides: [] }),
  );
  return targetsOf(definition, await Promise.all(designs), workbench.catalog, settings);
});
const targetOf = (name: string) => targets.value?.find((target) => target.name === name);
const items = computed(
  () =>
    targets.value?.map(({ name, group, about }) => ({ id: name, name: about, about, group })) ?? [],
);

function toggle(name: string): void {
  const others = axes.value.filter((axis) => axis.name !== name);
  const added = { name, values: targetOf(name)?.suggestion ?? '' };
  axes.value = others.length < axes.value.length ? others : [...others, added];
}

function preview(axis: SweepAxis): string {
  try {
    const labels = axisValues(axis).map((value) => valueLabel(axis.name, value));
    if (labels.length > MOST_VALUES_SHOWN)
      labels.splice(MOST_VALUES_SHOWN - 1, labels.length - MOST_VALUES_SHOWN, '…');
    return labels.join(', ');
  } catch {
    return '';
  }
}

/** Nothing, where there is nothing to sweep. */
function sweepOf(): Sweep | undefined {
  const count = Number(seeds.value);
  if (!Number.isInteger(count) || count < 1 || count > MAX_AXIS_VALUES)
    throw new Error(`The seeds must be a whole number from 1 to ${MAX_AXIS_VALUES}.`);
  const empty = axes.value.find(({ values }) => !values.trim());
  if (empty) throw new Error(`Give the values of ${empty.name}.`);
  return axes.value.length || count > 1 ? { axes: axes.value, seeds: count } : undefined;
}

let edits = 0;
const { value: count, error } = useCheck(async () => {
  const edit = ++edits;
  // The copy reads every value now, so that typing in any of them counts anew.
  const sweep = sweepOf();
  const copy = sweep && { ...sweep, axes: sweep.axes.map((axis) => ({ ...axis })) };
  await new Promise((resolve) => setTimeout(resolve, TYPING_PAUSE_MS));
  return copy && edit === edits ? ask('countSweep', copy) : undefined;
});

/** A study that is no sweep yet keeps its own results, and is copied. */
async function apply(): Promise<void> {
  const draft = sweepOf();
  const sweep = draft && (await ask('prepareSweep', draft));
  if (definition.sweep) return workbench.edit({ sweep });
  if (!sweep) throw new Error('Tick something to vary, or give more than one seed.');
  const name = `${workbench.view.study.name}, swept`;
  await ask('addStudy', { name, definition: { ...definition, sweep } });
}
</script>

<template>
  <ModalDialog
    :title="definition.sweep ? 'Edit Sweep' : 'Set Up a Sweep'"
    :width="900"
    :height="620"
    :confirm="definition.sweep ? 'Apply' : 'Create sweep'"
    :apply="apply"
    :problem="error"
  >
    <PickList
      label="Search parameters"
      :items="items"
      :ticked="axes.map(({ name }) => name)"
      :focused="focused"
      @toggle="toggle"
      @look="focused = $event"
    />
    <div class="padded stack">
      <p class="muted small">
        Tick what to vary. Values are lists and ranges: <code>1, 2, 6</code> or <code>1..8</code> or
        <code>0..100+25</code> or <code>8k..64kx2</code>. Every combination is run.
      </p>
      <section v-for="axis in axes" :key="axis.name" class="stack">
        <div class="row">
          <h3 class="grow">{{ axis.name }}</h3>
          <IconButton
            icon="close"
            :label="`Stop varying ${axis.name}`"
            @click="toggle(axis.name)"
          />
        </div>
        <p class="muted small">{{ targetOf(axis.name)?.about }}</p>
        <div class="row">
          <input
            v-model="axis.values"
            class="grow"
            :aria-label="`Values of ${axis.name}`"
            spellcheck="false"
          />
          <span class="grow clip muted small" :title="preview(axis)">{{ preview(axis) }}</span>
        </div>
      </section>
      <section class="row">
        <label class="field seeds">
          <span>Input seeds</span>
          <input v-model="seeds" type="number" min="1" :max="MAX_AXIS_VALUES" />
        </label>
        <p class="grow muted small">
          More than one repeats each bundled workload on other random inputs, which gives error
          bars.
        </p>
      </section>
      <p v-if="!error && count?.leftOut.length" class="callout">{{ leftOutText(count.leftOut) }}</p>
    </div>
    <template #footer>
      <p v-if="count && !error" role="status">
        <strong>{{ formatCount(count.runs) }} {{ count.runs === 1 ? 'run' : 'runs' }}</strong>
        <span v-if="count.stored" class="muted"
          >, {{ formatCount(count.stored) }} of them stored</span
        >
      </p>
    </template>
  </ModalDialog>
</template>

<style scoped>
section {
  padding-top: 10px;
  border-top: 1px solid var(--line);
}
section.stack {
  gap: 4px;
}
section.row {
  align-items: flex-end;
  gap: 12px;
}
.seeds {
  width: 90px;
}
</style>
