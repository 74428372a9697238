<script setup lang="ts">
import { nextTick, shallowRef, useTemplateRef } from 'vue';
import AppIcon from './AppIcon.vue';
import type { MenuItem } from './menu';

defineProps<{ label: string; groups: MenuItem[][]; alignRight?: boolean }>();

const root = useTemplateRef('root');
const trigger = useTemplateRef('trigger');
const isOpen = shallowRef(false);

async function step(by: 1 | -1): Promise<void> {
  isOpen.value = true;
  await nextTick();
  const items = [...(root.value?.querySelectorAll<HTMLElement>('.item:enabled') ?? [])];
  const at = items.findIndex((item) => item === document.activeElement);
  items.at(at < 0 && by < 0 ? -1 : (at + by) % items.length)?.focus();
}

function close(): void {
  isOpen.value = false;
  trigger.value?.focus();
}

function closeIfLeft({ relatedTarget }: FocusEvent): void {
  if (!root.value?.contains(relatedTarget as Node | null)) isOpen.value = false;
}

function choose(item: MenuItem): unknown {
  close();
  return item.run();
}
</script>

<template>
  <div
    ref="root"
    class="menu"
    @focusout="closeIfLeft"
    @keydown.down.prevent="step(1)"
    @keydown.up.prevent="step(-1)"
    @keydown.esc.stop="close"
    @mousedown.prevent="trigger?.focus()"
  >
    <button
      ref="trigger"
      class="quiet trigger"
      aria-haspopup="menu"
      :aria-expanded="isOpen"
      :aria-label="label"
      @click="isOpen = !isOpen"
    >
      <slot>{{ label }}</slot>
      <AppIcon name="down" class="muted" />
    </button>
    <div v-if="isOpen" class="popup" :class="{ right: alignRight }" role="menu">
      <div v-for="(group, at) in groups.filter((items) => items.length)" :key="at" role="group">
        <button
          v-for="(item, index) in group"
          :key="index"
          class="quiet item"
          :role="item.checked === undefined ? 'menuitem' : 'menuitemradio'"
          :aria-checked="item.checked"
          :disabled="item.disabled"
          @click="choose(item)"
        >
          <AppIcon name="check" :class="{ unchecked: !item.checked }" />
          <span class="label clip">{{ item.label }}</span>
          <span class="hint muted small clip">{{ item.hint }}</span>
        </button>
      </div>
    </div>
  </div>
</template>

<style scoped>
.menu {
  position: relative;
  min-width: 0;
}
.trigger {
  max-width: 100%;
  padding: 0 6px 0 8px;
}
.popup {
  position: absolute;
  z-index: 10;
  top: calc(100% + 4px);
  width: max-content;
  min-width: 180px;
  max-width: 460px;
  max-height: 80vh;
  overflow-y: auto;
  border: 1px solid var(--border);
  border-radius: 6px;
  background: var(--panel);
  box-shadow: var(--shadow);
}
.right {
  right: 0;
}
.popup > div {
  padding: 4px;
}
.popup > div + div {
  border-top: 1px solid var(--line);
}
.item {
  display: flex;
  width: 100%;
  padding-left: 4px;
}
.label {
  flex: 1 0 auto;
  max-width: 90%;
  text-align: left;
}
.hint:not(:empty) {
  padding-left: 20px;
}
.unchecked {
  visibility: hidden;
}
</style>
