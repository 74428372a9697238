<script setup lang="ts">
import { shallowRef, useTemplateRef } from 'vue';
import ItemList from './ItemList.vue';
import { search } from './search';
import type { Item } from './shelves';

defineProps<{ label: string; items: Item[]; ticked?: string[]; focused?: string }>();
defineEmits<{ toggle: [id: string]; look: [id: string]; choose: [id: string] }>();

const query = shallowRef('');
const list = useTemplateRef('list');
</script>

<template>
  <div class="picker">
    <input
      v-model="query"
      type="search"
      :placeholder="label"
      :aria-label="label"
      autofocus
      @keydown.enter.prevent
      @keydown.down.prevent="list?.step(1)"
    />
    <ItemList
      ref="list"
      :items="search(query, items)"
      :ticked="ticked"
      :focused="focused"
      @toggle="$emit('toggle', $event)"
      @choose="$emit('choose', $event)"
      @look="$emit('look', $event)"
    />
    <slot />
  </div>
</template>

<style scoped>
.picker {
  display: flex;
  flex: none;
  flex-direction: column;
  gap: 6px;
  width: 310px;
  padding: 12px 8px 8px 10px;
  border-right: 1px solid var(--line);
}
.picker > input {
  flex: none;
  margin: 0 8px 0 6px;
}
.picker > :slotted(button) {
  margin: 0 8px 0 6px;
}
</style>
