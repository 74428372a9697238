<script setup lang="ts" generic="Id extends string">
import { computed } from 'vue';

type Option = string | { name: string; definition?: string };

const props = defineProps<{ label: string; options: Readonly<Record<Id, Option>> }>();
const chosen = defineModel<Id>({ required: true });

const buttons = computed(() =>
  (Object.entries(props.options) as [Id, Option][]).map(([id, option]) => ({
    id,
    ...(typeof option === 'string' ? { name: option } : option),
  })),
);
</script>

<template>
  <div class="segments" role="group" :aria-label="label">
    <button
      v-for="{ id, name, definition } in buttons"
      :key="id"
      :title="definition"
      :aria-pressed="id === chosen"
      @click="chosen = id"
    >
      {{ name }}
    </button>
  </div>
</template>
