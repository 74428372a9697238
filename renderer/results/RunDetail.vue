<script setup lang="ts">
import { computed } from 'vue';
import { indexRuns, isSound } from '../../engine/study/comparison';
import DesignSwatch from '../controls/DesignSwatch.vue';
import IconButton from '../controls/IconButton.vue';
import { STATUS_MEANINGS } from '../figures/run-figures';
import { useScreen } from '../stores/screen';
import { useWorkbench } from '../stores/workbench';
import RunMeasurements from './RunMeasurements.vue';

const workbench = useWorkbench();
const screen = useScreen();

const shown = computed(() => {
  if (!screen.selected) return undefined;
  const { workload, design } = screen.selected;
  const { designs, baseline } = workbench.definition;
  const find = indexRuns(workbench.view.runs);
  const run = find(workload, design);
  const entry = designs.find(({ text }) => text === design);
  return run && entry && { ...run, run, colour: entry.colour, baseline: find(workload, baseline) };
});
</script>

<template>
  <aside v-if="shown" aria-label="Run detail">
    <header class="stack">
      <div class="row">
        <h2 class="clip">{{ shown.result.workload }}</h2>
        <DesignSwatch :colour="shown.colour" />
        <span class="grow clip" :title="shown.result.design">{{ shown.result.design }}</span>
        <IconButton icon="close" label="Close detail" @click="screen.selected = undefined" />
      </div>
      <p class="small muted">
        <b :class="shown.result.status">{{ shown.result.status }}</b> on {{ shown.result.machine }}.
        {{ STATUS_MEANINGS[shown.result.status] }}
      </p>
    </header>
    <div class="body">
      <pre
        v-if="shown.result.reason"
        class="callout"
        :class="{ bad: shown.result.status !== 'not-applicable' }"
        >{{ shown.result.reason }}</pre>
      <p v-if="shown.engineVersion !== workbench.view.engineVersion" class="callout">
        Made by engine {{ shown.engineVersion }}, which is not this one.
      </p>
      <p v-for="note in shown.result.notes" :key="note" class="callout">{{ note }}</p>
      <RunMeasurements
        v-if="isSound(shown.result)"
        :run="shown.run"
        :baseline="shown.baseline"
        :colour="shown.colour"
      />
      <section v-if="shown.result.printed" class="stack">
        <h3 class="caption">Printed by the kernels</h3>
        <pre>{{ shown.result.printed }}</pre>
      </section>
      <section v-if="shown.result.outputHash" class="stack">
        <p class="muted small">
          Simulated in {{ shown.result.hostSeconds.toFixed(2) }} s of host time. Output hash:
          <code>{{ shown.result.outputHash }}</code>
        </p>
      </section>
    </div>
  </aside>
</template>

<style scoped>
aside {
  display: flex;
  flex: none;
  flex-direction: column;
  width: clamp(320px, 27vw, 460px);
  border-left: 1px solid var(--line);
}
header {
  gap: 2px;
  padding: 12px 10px 10px 16px;
  border-bottom: 1px solid var(--line);
}
.body {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  align-content: start;
  gap: 14px;
  padding: 12px 16px 16px;
  overflow-y: auto;
}
.verified {
  color: var(--good);
}
.wrong,
.failed {
  color: var(--bad);
}
</style>
