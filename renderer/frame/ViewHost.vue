<script setup lang="ts">
import { computed } from 'vue';
import { COMMANDS } from '../../preload/choices';
import EmptyResults from '../results/EmptyResults.vue';
import { useScreen } from '../stores/screen';
import FocusBar from './FocusBar.vue';
import { VIEWS } from './views';

const screen = useScreen();
const view = computed(() => VIEWS[screen.viewId]);
</script>

<template>
  <main :aria-label="COMMANDS[screen.viewId].label">
    <FocusBar v-if="view.followsFocus && screen.focus" :focus="screen.focus" />
    <div class="view">
      <EmptyResults v-if="view.followsFocus && !screen.focus" />
      <component :is="view.component" v-else />
    </div>
  </main>
</template>

<style scoped>
main {
  display: flex;
  flex-direction: column;
}
.view {
  display: grid;
  flex: 1;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  min-height: 0;
}
</style>
