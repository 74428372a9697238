<script setup lang="ts">
import { computed } from 'vue';
import { designLook } from '../figures/theme';
import { useScreen } from '../stores/screen';
import { backgroundOf } from './background';

const props = defineProps<{ colour: number }>();
const screen = useScreen();

const background = computed(() => backgroundOf(designLook(screen.theme, props.colour)));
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
