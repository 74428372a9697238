<script setup lang="ts">
import { computed } from 'vue';
import { formatCount } from '../../../engine/study/metrics';
import type { Focused } from '../use-focused';

const props = defineProps<{ runs: Focused<'profile'>[] }>();

const INCOMPLETE =
  "These figures do not add up to the run's totals: its issue stage uses lanes without telling listeners.";

const notes = computed(() =>
  props.runs.flatMap(({ design, state: { error, warnings, recording, cycles } }) => {
    const progress = `Running it again…${cycles ? ` ${formatCount(cycles)} cycles so far.` : ''}`;
    const own = recording ? (recording.addsUp ? [] : [INCOMPLETE]) : [error ?? progress];
    return [...own, ...warnings].map((text) => `${design.text}: ${text}`);
  }),
);
</script>

<template>
  <p v-for="note in notes" :key="note" class="callout small" role="status">{{ note }}</p>
</template>
