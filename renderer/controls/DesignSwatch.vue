<script setup lang="ts">
import { computed } from 'vue';
import { designLook } from '../figures/theme';
import { useScreen } from '../stores/screen';

const props = defineProps<{ colour: number }>();
const screen = useScreen();

const background = computed(() => {
  const { fill, hatch } = designLook(screen.theme, props.colour);
  if (hatch === undefined) return fill;
  return `repeating-linear-gradient(${hatch}deg, ${fill} 0 3px, var(--surface) 3px 4px)`;
});
</script>

<template>
  <span class="swatch" :style="{ background }" />
</template>

<style scoped>
.swatch {
  display: inline-block;
  flex: none;
  width: 11px;
  height: 11px;
  border-radius: 2px;
}
</style>
