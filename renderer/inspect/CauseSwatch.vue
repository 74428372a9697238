<script setup lang="ts">
import { backgroundOf } from '../controls/background';

defineProps<{ fill: string; hatch?: number }>();
</script>

<template>
  <span class="swatch" :style="{ background: backgroundOf({ fill, hatch }) }" />
</template>

<style scoped>
.swatch {
  display: inline-block;
  flex: none;
  width: 10px;
  height: 10px;
}
</style>
