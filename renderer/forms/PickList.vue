<script setup lang="ts">
import { computed, onMounted, shallowRef, useTemplateRef } from 'vue';
import { matches } from './search';

interface Item {
  id: string;
  name: string;
  about: string;
  group?: string;
}

const props = defineProps<{ label: string; items: Item[]; ticked: string[]; focused?: string }>();
defineEmits<{ toggle: [id: string]; look: [id: string] }>();

const query = shallowRef('');
const list = useTemplateRef('list');

const groups = computed(() => {
  const found = props.items.filter(({ id, name, about, group }) =>
    matches(query.value, id, name, about, group),
  );
  const names = [...new Set(found.map(({ group }) => group))];
  return names.map((name) => ({ name, items: found.filter(({ group }) => group === name) }));
});

onMounted(() =>
  requestAnimationFrame(() =>
    list.value?.querySelector('.focused')?.scrollIntoView({ block: 'nearest' }),
  ),
);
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
    />
    <div ref="list" class="list">
      <template v-for="group in groups" :key="group.name">
        <h3 v-if="group.name" class="caption">{{ group.name }}</h3>
        <div
          v-for="{ id, name, about } in group.items"
          :key="id"
          class="row item"
          :class="{ focused: id === focused }"
          :title="about"
          @click="$emit('look', id)"
        >
          <input
            type="checkbox"
            :aria-label="id"
            :checked="ticked.includes(id)"
            @focus="$emit('look', id)"
            @change="$emit('toggle', id)"
          />
          <span class="id">{{ id }}</span>
          <span class="grow clip muted small">{{ name }}</span>
        </div>
      </template>
      <p v-if="!groups.length" class="item muted">Nothing matches.</p>
    </div>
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
  padding: 12px 8px 8px 16px;
  border-right: 1px solid var(--line);
}
.picker > input {
  flex: none;
  margin-right: 8px;
}
.list {
  flex: 1;
  margin-left: -6px;
  overflow-y: auto;
}
h3 {
  padding: 8px 6px 2px;
}
.item {
  padding: 4px 6px;
  border-radius: 4px;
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
