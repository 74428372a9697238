<script setup lang="ts">
import { computed, useTemplateRef, watchEffect } from 'vue';
import { useSize } from '../use-canvas';

export interface Spot {
  x: number;
  y: number;
}

const props = defineProps<{ image: ImageData; label: string }>();
/** The pixel that is pointed at, here or in a linked image. */
const spot = defineModel<Spot>();

/** An image of a few rows is stretched to this height, so that it can be seen. */
const LEAST_HEIGHT = 48;
const MOVES: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

const room = useSize(useTemplateRef('frame'));
const canvas = useTemplateRef('canvas');

const scale = computed(() => {
  const { width, height } = props.image;
  const fit = Math.min(room.value.width / width, room.value.height / height);
  return { x: Math.max(fit, LEAST_HEIGHT / width), y: Math.max(fit, LEAST_HEIGHT / height) };
});

watchEffect(
  () => {
    const { image } = props;
    if (!canvas.value) return;
    Object.assign(canvas.value, { width: image.width, height: image.height });
    canvas.value.getContext('2d')!.putImageData(image, 0, 0);
  },
  { flush: 'post' },
);

function pointAt(x: number, y: number): void {
  const within = (at: number, size: number) => Math.max(0, Math.min(size - 1, Math.floor(at)));
  spot.value = { x: within(x, props.image.width), y: within(y, props.image.height) };
}

function onKey(event: KeyboardEvent): void {
  const move = MOVES[event.key];
  if (!move) return;
  event.preventDefault();
  const { x, y } = spot.value ?? { x: props.image.width / 2, y: props.image.height / 2 };
  const stride = event.shiftKey ? 10 : 1;
  pointAt(x + stride * move[0], y + stride * move[1]);
}
</script>

<template>
  <div ref="frame" class="frame">
    <div
      class="image"
      :style="{ width: `${image.width * scale.x}px`, height: `${image.height * scale.y}px` }"
    >
      <canvas
        ref="canvas"
        role="img"
        tabindex="0"
        :aria-label="label"
        :class="{ enlarged: scale.x > 1 }"
        @pointermove="pointAt($event.offsetX / scale.x, $event.offsetY / scale.y)"
        @pointerleave="spot = undefined"
        @keydown="onKey"
      />
      <span
        v-if="spot && spot.x < image.width && spot.y < image.height"
        class="spot"
        :style="{ left: `${(spot.x + 0.5) * scale.x}px`, top: `${(spot.y + 0.5) * scale.y}px` }"
      />
    </div>
  </div>
</template>

<style scoped>
.frame {
  position: relative;
  flex: 1;
  min-height: 60px;
}
.image {
  position: absolute;
  outline: 1px solid var(--line);
}
canvas {
  display: block;
  width: 100%;
  height: 100%;
  cursor: crosshair;
}
.enlarged {
  image-rendering: pixelated;
}
.spot {
  position: absolute;
  width: 13px;
  height: 13px;
  border: 2px solid #fff;
  border-radius: 50%;
  box-shadow: 0 0 0 1px #000;
  transform: translate(-50%, -50%);
  pointer-events: none;
}
</style>
