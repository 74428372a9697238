<script setup lang="ts">
import { onMounted, useTemplateRef, watch } from 'vue';
import { grouped, type Item } from './shelves';

// With `ticked`, each item has a checkbox. Either way the list is one stop for the Tab key.
const props = defineProps<{ items: Item[]; focused?: string; ticked?: string[] }>();
// Tabbing into the list looks at an item. Only a click or an arrow key chooses one.
const emit = defineEmits<{ toggle: [id: string]; look: [id: string]; choose: [id: string] }>();

const list = useTemplateRef('list');
const isStop = (id: string) =>
  id === (props.items.find((item) => item.id === props.focused) ?? props.items[0]).id;

/** Also for a search field, whose arrow keys lead into the list. */
function step(by: number): void {
  const controls = [...(list.value?.querySelectorAll<HTMLElement>('[tabindex]') ?? [])];
  const at = controls.findIndex(({ tabIndex }) => tabIndex === 0);
  const next = controls[controls[at] === document.activeElement ? at + by : at];
  next?.focus();
  if (!props.ticked) next?.click();
}

const reveal = () => list.value?.querySelector('.focused')?.scrollIntoView({ block: 'nearest' });
onMounted(() => requestAnimationFrame(reveal));
watch(() => props.focused, reveal, { flush: 'post' });
defineExpose({ step });
</script>

<template>
  <div ref="list" class="list" @keydown.down.prevent="step(1)" @keydown.up.prevent="step(-1)">
    <div v-for="group in grouped(items)" :key="group.name" role="group" :aria-label="group.name">
      <h3 v-if="group.name" class="caption">{{ group.name }}</h3>
      <component
        :is="ticked ? 'div' : 'button'"
        v-for="{ id, name, about } in group.items"
        :key="id"
        class="row item"
        :class="{ focused: id === focused }"
        :title="about"
        v-bind="
          ticked
            ? {}
            : {
                type: 'button',
                tabindex: isStop(id) ? 0 : -1,
                'aria-label': id,
                'aria-current': id === focused,
              }
        "
        @click="(emit('look', id), emit('choose', id))"
        @focusin="emit('look', id)"
      >
        <input
          v-if="ticked"
          type="checkbox"
          :aria-label="id"
          :checked="ticked.includes(id)"
          :tabindex="isStop(id) ? 0 : -1"
          @change="emit('toggle', id)"
        />
        <span class="id">{{ id }}</span>
        <span class="grow clip muted small">{{ name }}</span>
      </component>
    </div>
    <p v-if="!items.length" class="item muted">Nothing matches.</p>
  </div>
</template>

<style scoped>
.list {
  flex: 1;
  overflow-y: auto;
  scroll-padding: 26px;
}
h3 {
  padding: 10px 6px 2px;
}
.item {
  width: 100%;
  height: 26px;
  padding: 4px 6px;
  border: 0;
  border-radius: 4px;
  background: none;
  text-align: left;
  cursor: default;
  user-select: none;
}
.item:hover {
  background: var(--hover);
}
.item.focused {
  background: var(--accent-wash);
}
.id {
  white-space: nowrap;
}
</style>
