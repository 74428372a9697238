<script setup lang="ts">
import { computed } from 'vue';
import type { Overview } from '../../../engine/inspect/questions';
import { SLOTS } from '../../figures/run-figures';
import { useScreen } from '../../stores/screen';
import CauseSwatch from '../CauseSwatch.vue';
import { css } from '../colour';
import { useInspection } from '../store';
import { emptyLaneColour, seriesColour } from './colouring';

const props = defineProps<{ overviews: Overview[]; detailed: boolean }>();
const screen = useScreen();
const inspection = useInspection();

const causes = computed(() => {
  const rows = props.overviews.flatMap(({ activity }) => activity.schedulers);
  return SLOTS.filter(({ cause }) => rows.some((row) => row[cause].some(Boolean)));
});
</script>

<template>
  <footer class="small" aria-label="Key">
    <template v-if="detailed">
      <span class="muted">Lanes:</span>
      <span>
        <span class="hues">
          <CauseSwatch v-for="at in 4" :key="at" :fill="css(seriesColour(screen.theme, at - 1))" />
        </span>
        Thread, by {{ inspection.colouring === 'warp' ? 'warp' : 'basic block' }}
      </span>
      <span title="An issue reserved the lane, but had no thread for it.">
        <CauseSwatch :fill="css(emptyLaneColour(screen.theme))" /> Empty
      </span>
    </template>
    <span class="muted">{{ detailed ? 'Run and stalls:' : 'Share of the lanes:' }}</span>
    <span v-for="{ name, fill, hatch, definition } in causes" :key="name" :title="definition">
      <CauseSwatch :fill :hatch /> {{ name }}
    </span>
  </footer>
</template>

<style scoped>
footer {
  display: flex;
  flex-wrap: wrap;
  gap: 2px 11px;
  padding: 5px 14px;
  border-top: 1px solid var(--line);
}
footer > span {
  display: inline-flex;
  align-items: center;
  gap: 4px;
}
.hues {
  display: flex;
}
.hues > * {
  width: 5px;
}
</style>
