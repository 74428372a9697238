<script setup lang="ts">
import { computed } from 'vue';
import { fromMasks } from '../../../engine/inspect/masks';

const props = defineProps<{ mask: number }>();

const path = computed(() =>
  fromMasks([props.mask])
    .map((bit) => `M${bit} 0h1v1h-1z`)
    .join(''),
);
</script>

<template>
  <svg viewBox="0 0 32 1" preserveAspectRatio="none" aria-hidden="true"><path :d="path" /></svg>
</template>

<style scoped>
svg {
  display: block;
  flex: none;
  background: color-mix(in srgb, var(--muted) 22%, var(--surface));
  fill: currentColor;
}
</style>
