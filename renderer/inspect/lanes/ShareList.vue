<script setup lang="ts">
import { computed } from 'vue';
import type { Activity } from '../../../engine/inspect/questions';
import { formatShare } from '../../../engine/study/metrics';
import { SLOTS } from '../../figures/run-figures';
import CauseSwatch from '../CauseSwatch.vue';
import { sharesOf } from './paint-activity';
import type { Viewport } from './viewport';

const props = defineProps<{ activity: Activity; view: Viewport }>();

const causes = computed(() => {
  const { from, binCycles, schedulers } = props.activity;
  const binOf = (cycle: number) => Math.max(0, Math.round((cycle - from) / binCycles));
  const { view } = props;
  const shares = sharesOf(schedulers, binOf(view.from), binOf(view.from + view.span) + 1);
  return SLOTS.map((look, at) => ({ ...look, share: shares[at] })).filter(({ share }) => share);
});
</script>

<template>
  <div class="stack small">
    <h3 class="caption">Where the lanes on screen went</h3>
    <ul aria-label="Shares">
      <li
        v-for="{ name, fill, hatch, share, definition } in causes"
        :key="name"
        class="row"
        :title="definition"
      >
        <span class="name">{{ name }}</span>
        <span class="grow"><CauseSwatch :fill :hatch :style="{ width: `${100 * share}%` }" /></span>
        <span class="share">{{ formatShare(share) }}</span>
      </li>
    </ul>
    <p class="muted">
      {{ causes.length ? 'Click the picture to zoom in to single issues.' : 'The run has ended.' }}
    </p>
  </div>
</template>

<style scoped>
.name {
  width: 92px;
}
.share {
  width: 44px;
  text-align: right;
}
</style>
