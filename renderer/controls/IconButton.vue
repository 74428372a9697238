<script setup lang="ts">
import AppIcon from './AppIcon.vue';

defineProps<{ icon: InstanceType<typeof AppIcon>['name']; label: string }>();
</script>

<template>
  <button type="button" class="icon" :title="label" :aria-label="label">
    <AppIcon :name="icon" />
  </button>
</template>
