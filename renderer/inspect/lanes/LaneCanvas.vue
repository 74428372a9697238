<script setup lang="ts">
import { computed, shallowRef, useTemplateRef } from 'vue';
import type { Activity, Overview, Trace, TracedIssue } from '../../../engine/inspect/questions';
import { useScreen } from '../../stores/screen';
import { useInspection } from '../store';
import { useCanvas } from '../use-canvas';
import { lanePixels } from './colouring';
import { Geometry } from './geometry';
import { LanePainter } from './paint-lanes';
import { describeCell, describeColumn } from './readout';
import { findCell } from './stepping';
import { around, CLOSE_SPAN, type Viewport, zoom } from './viewport';

const props = defineProps<{
  label: string;
  view: Viewport;
  /** Of the longest run that is shown. */
  cycles: number;
  overview: Overview;
  finer?: Activity;
  trace?: Trace;
  selected?: TracedIssue;
}>();
const emit = defineEmits<{ move: [view: Viewport]; pick: [index: number] }>();
const screen = useScreen();
const inspection = useInspection();

/** In pixels: a shorter drag is a click, and this much of the wheel doubles the scale. */
const LEAST_DRAG = 4;
const WHEEL_PER_DOUBLING = 240;

/** Drawn once for each trace, so that panning and zooming only copy from it. */
const picture = computed(() => {
  if (!props.trace) return undefined;
  const { colouring, followed } = inspection;
  const { pixels, width } = lanePixels(props.trace, screen.theme, colouring, followed);
  const image = new ImageData(new Uint8ClampedArray(pixels.buffer), width);
  const canvas = new OffscreenCanvas(image.width, image.height);
  canvas.getContext('2d')!.putImageData(image, 0, 0);
  return canvas;
});

const schedulers = computed(() => props.overview.activity.schedulers.length);
const geometry = computed<Geometry>(
  () => new Geometry(size.value, props.view, schedulers.value, props.overview.simdWidth),
);
const shownTrace = computed(() => (geometry.value.detailed ? props.trace : undefined));

const size = useCanvas(useTemplateRef('canvas'), (pen) => {
  const { overview, finer, selected } = props;
  const detail = shownTrace.value && { trace: shownTrace.value, picture: picture.value! };
  const cursorCycle = inspection.cursor?.cycle;
  const painter = new LanePainter(pen, geometry.value, screen.theme);
  painter.paint({ overview, finer, detail, selected, cursorCycle });
});

const pointer = shallowRef<{ x: number; y: number }>();
let drag: { x: number; view: Viewport; moved: boolean } | undefined;

const tip = computed(() => {
  if (!pointer.value) return undefined;
  const { x, y } = pointer.value;
  const cell = geometry.value.cellAt(x, y);
  if (!cell) return undefined;
  const bins = props.finer ?? props.overview.activity;
  const lines = shownTrace.value
    ? describeCell(shownTrace.value, cell)
    : describeColumn(bins, cell, geometry.value.cycleWidth);
  const { width, height } = size.value;
  const style = {
    ...(x < width / 2 ? { left: `${x + 14}px` } : { right: `${width - x + 14}px` }),
    ...(y < height / 2 ? { top: `${y}px` } : { bottom: `${height - y}px` }),
  };
  return lines.length ? { lines, style } : undefined;
});

function press(event: PointerEvent): void {
  if (event.button !== 0) return;
  (event.target as Element).setPointerCapture(event.pointerId);
  drag = { x: event.offsetX, view: props.view, moved: false };
}

function move({ offsetX: x, offsetY: y }: PointerEvent): void {
  if (drag && Math.abs(x - drag.x) >= LEAST_DRAG) drag.moved = true;
  pointer.value = drag?.moved ? undefined : { x, y };
  if (!drag?.moved) return;
  emit('move', { ...drag.view, from: drag.view.from - (x - drag.x) / geometry.value.cycleWidth });
}

function release({ offsetX, offsetY }: PointerEvent): void {
  const cell = drag && !drag.moved && geometry.value.cellAt(offsetX, offsetY);
  drag = undefined;
  if (!cell) return;
  if (!geometry.value.detailed) return emit('move', around(cell.cycle, CLOSE_SPAN));
  const index = props.trace && findCell(props.trace, cell).index;
  if (index !== undefined) emit('pick', index);
}

function wheel({ deltaX, deltaY, offsetX, shiftKey }: WheelEvent): void {
  const { view, cycles } = props;
  if (shiftKey || Math.abs(deltaX) > Math.abs(deltaY)) {
    emit('move', { ...view, from: view.from + (deltaX || deltaY) / geometry.value.cycleWidth });
    return;
  }
  const factor = 2 ** (-deltaY / WHEEL_PER_DOUBLING);
  emit('move', zoom(view, factor, geometry.value.cycleAt(offsetX), cycles));
}
</script>

<template>
  <div
    class="lanes"
    :style="{ minHeight: `${Geometry.leastHeight(schedulers, overview.simdWidth)}px` }"
  >
    <canvas
      ref="canvas"
      role="img"
      tabindex="0"
      :aria-label="label"
      @pointerdown="press"
      @pointermove="move"
      @pointerup="release"
      @pointercancel="drag = undefined"
      @pointerleave="pointer = undefined"
      @wheel.prevent="wheel"
    />
    <div v-if="tip" class="tip small" role="tooltip" :style="tip.style">
      <p v-for="(line, at) in tip.lines" :key="at" :class="{ muted: at > 0 }">{{ line }}</p>
    </div>
  </div>
</template>

<style scoped>
.lanes {
  position: relative;
  flex: 1;
}
canvas {
  position: absolute;
  width: 100%;
  height: 100%;
  cursor: crosshair;
  touch-action: none;
}
.tip {
  position: absolute;
  z-index: 2;
  max-width: 340px;
  padding: 5px 8px;
  border: 1px solid var(--border);
  border-radius: 4px;
  background: var(--surface);
  overflow-wrap: anywhere;
  pointer-events: none;
}
</style>
