<script setup lang="ts">
import { useTemplateRef } from 'vue';
import type { Overview } from '../../../engine/inspect/questions';
import { useScreen } from '../../stores/screen';
import { useCanvas } from '../use-canvas';
import { GUTTER } from './geometry';
import { paintShares } from './paint-activity';
import { around, type Viewport } from './viewport';

const props = defineProps<{ overview: Overview; view: Viewport; cycles: number }>();
const emit = defineEmits<{ move: [view: Viewport] }>();
const screen = useScreen();

const size = useCanvas(useTemplateRef('canvas'), (pen, { width, height }) => {
  const { activity, cycles } = props.overview;
  const scale = width / props.cycles;
  const band = { left: 0, binWidth: activity.binCycles * scale, right: cycles * scale };
  paintShares(pen, activity.schedulers, { ...band, top: 0, height }, screen.theme);
});

const percent = (cycles: number) => `${(100 * cycles) / props.cycles}%`;

function point(event: PointerEvent): void {
  if (event.buttons !== 1) return;
  (event.target as Element).setPointerCapture(event.pointerId);
  emit('move', around((event.offsetX / size.value.width) * props.cycles, props.view.span));
}
</script>

<template>
  <div class="strip" :style="{ gridTemplateColumns: `${GUTTER}px minmax(0, 1fr)` }">
    <span class="muted">Run</span>
    <div title="Where this SM's lanes went, over the whole run. Click or drag to go there.">
      <canvas
        ref="canvas"
        role="img"
        aria-label="Whole run"
        @pointerdown="point"
        @pointermove="point"
      />
      <span class="window" :style="{ left: percent(view.from), width: percent(view.span) }" />
    </div>
  </div>
</template>

<style scoped>
.strip {
  display: grid;
  flex: none;
  align-items: center;
  margin-bottom: 3px;
}
.muted {
  padding-right: 6px;
  font-size: 10px;
  text-align: right;
}
.strip > div {
  position: relative;
  height: clamp(26px, 3.6vh, 44px);
}
canvas {
  display: block;
  width: 100%;
  height: 100%;
  cursor: pointer;
  touch-action: none;
}
.window {
  position: absolute;
  top: -3px;
  bottom: -3px;
  min-width: 6px;
  border: 2px solid var(--text);
  border-radius: 2px;
  box-shadow: 0 0 0 1px var(--surface);
  pointer-events: none;
}
</style>
