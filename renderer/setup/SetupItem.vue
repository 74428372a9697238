<script setup lang="ts">
import AppIcon from '../controls/AppIcon.vue';
import IconButton from '../controls/IconButton.vue';

defineProps<{ name: string; note?: string; problem?: string }>();
defineEmits<{ edit: []; remove: [] }>();
</script>

<template>
  <li class="row" :title="problem ?? name">
    <slot name="lead" />
    <span class="name">{{ name }}</span>
    <AppIcon v-if="problem" name="warning" class="error" />
    <span class="grow clip muted small">{{ note }}</span>
    <span class="actions row">
      <IconButton icon="edit" :label="`Edit ${name}`" @click="$emit('edit')" />
      <IconButton icon="close" :label="`Remove ${name}`" @click="$emit('remove')" />
    </span>
  </li>
</template>

<style scoped>
li {
  position: relative;
  min-height: 26px;
  margin: 0 -6px;
  padding: 3px 6px;
  border-radius: 4px;
}
li:hover,
li:focus-within,
.actions {
  background: linear-gradient(var(--hover), var(--hover)) var(--panel);
}
.name {
  overflow-wrap: anywhere;
}
.actions {
  position: absolute;
  right: 2px;
  gap: 0;
  opacity: 0;
}
li:hover .actions,
li:focus-within .actions {
  opacity: 1;
}
</style>
