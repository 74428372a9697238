<script setup lang="ts">
import { type Figure, figureSvg, sizeOf } from '../figures/figure';
import { exportFile, saveFile } from '../saving';
import MenuButton from './MenuButton.vue';

/** About 300 dots an inch across a page. */
const PNG_SCALE = 3;
/** A canvas with a longer side comes out blank. */
const LONGEST_SIDE = 16_000;

const props = defineProps<{ figure: Figure }>();

async function png(): Promise<Blob> {
  const { width, height } = sizeOf(props.figure);
  const scale = Math.min(PNG_SCALE, LONGEST_SIDE / Math.max(width, height));
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(figureSvg(props.figure))}`;
  await image.decode();
  const canvas = new OffscreenCanvas(width * scale, height * scale);
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob({ type: 'image/png' });
}

const file = (kind: string) => ({ name: props.figure.name, kind, extension: kind.toLowerCase() });

const formats = [
  { label: 'As SVG…', run: () => saveFile(file('SVG'), figureSvg(props.figure)) },
  { label: 'As PNG…', run: () => exportFile(file('PNG'), png) },
];
</script>

<template>
  <MenuButton class="save" :label="`Save figure: ${figure.title}`" :groups="[formats]" align-right>
    <span class="muted small">Save figure</span>
  </MenuButton>
</template>

<style scoped>
.save {
  flex: none;
}
</style>
