<script setup lang="ts">
import { shallowRef } from 'vue';
import { type Figure, PAGE_WIDTH } from '../figures/figure';
import { useScreen } from '../stores/screen';
import ChartView from './ChartView.vue';

// A figure as tall as it asks to be, in the window's theme.
const props = defineProps<{ figure: Figure }>();
const screen = useScreen();
const width = shallowRef(PAGE_WIDTH);

const option = (width: number) => props.figure.option({ theme: screen.theme, width });
</script>

<template>
  <ChartView
    :style="{ height: `${figure.height(width)}px` }"
    :option="option"
    :label="figure.title"
    @resize="width = $event"
  />
</template>
