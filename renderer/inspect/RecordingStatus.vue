<script setup lang="ts">
import { formatCount } from '../../engine/study/metrics';
import type { RecordingState } from './use-recording';

defineProps<{ state: Pick<RecordingState, 'error' | 'cycles'>; design?: string }>();
</script>

<template>
  <div class="empty" role="status">
    <template v-if="state.error">
      <h2>Nothing to show{{ design && ` for ${design}` }}</h2>
      <p class="reason">{{ state.error }}</p>
    </template>
    <template v-else>
      <h2>Running {{ design ?? 'it' }} again…</h2>
      <p v-if="state.cycles">{{ formatCount(state.cycles) }} cycles so far.</p>
      <p v-else>Runs repeat exactly, so their details are recorded only when they are wanted.</p>
    </template>
  </div>
</template>

<style scoped>
.empty {
  min-height: 0;
  overflow: auto;
}
.reason {
  white-space: pre-line;
  overflow-wrap: anywhere;
}
</style>
