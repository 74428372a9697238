<script setup lang="ts">
import { useTemplateRef } from 'vue';
import { COMMANDS, VIEW_IDS } from '../../preload/choices';
import { shortcutLabel } from '../commands';
import { useScreen } from '../stores/screen';
import { VIEWS } from './views';

const screen = useScreen();
const list = useTemplateRef('list');

function step(by: number): void {
  const at = (VIEW_IDS.indexOf(screen.viewId) + by + VIEW_IDS.length) % VIEW_IDS.length;
  screen.viewId = VIEW_IDS[at];
  list.value?.querySelectorAll('button')[at].focus();
}
</script>

<template>
  <div
    ref="list"
    role="tablist"
    aria-label="Views"
    @keydown.left.stop="step(-1)"
    @keydown.right.stop="step(1)"
  >
    <button
      v-for="id in VIEW_IDS"
      :key="id"
      role="tab"
      class="quiet"
      :aria-selected="id === screen.viewId"
      :tabindex="id === screen.viewId ? 0 : -1"
      :title="`${VIEWS[id].purpose} (${shortcutLabel(id)})`"
      @click="screen.viewId = id"
    >
      {{ COMMANDS[id].label }}
    </button>
  </div>
</template>

<style scoped>
div {
  display: flex;
}
button {
  height: 100%;
  border-radius: 0;
  color: var(--muted);
}
button[aria-selected='true'] {
  box-shadow: inset 0 -2px var(--accent);
  color: var(--text);
}
</style>
