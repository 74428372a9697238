<script setup lang="ts">
import { useWorkbench } from '../stores/workbench';

defineProps<{ title: string; code?: string; kind: string }>();
const workbench = useWorkbench();
</script>

<template>
  <article class="grow" :aria-label="title" tabindex="0">
    <div class="stack page">
      <header>
        <div class="row title">
          <h1>{{ title }}</h1>
          <code v-if="code">{{ code }}</code>
        </div>
        <p class="muted">{{ kind }}</p>
      </header>
      <slot name="summary" />
      <fieldset
        class="row"
        :disabled="workbench.running"
        :title="workbench.running ? 'A study is running.' : undefined"
      >
        <slot name="actions" />
      </fieldset>
      <slot />
    </div>
  </article>
</template>

<style scoped>
article {
  padding: 16px 28px 28px;
  overflow-y: auto;
}
.page {
  gap: 10px;
  max-width: 880px;
}
.title {
  align-items: baseline;
}
fieldset {
  flex-wrap: wrap;
}
.page :deep(h2) {
  margin: 12px 0 -4px;
}
.page :deep(table.figures :is(th, td)) {
  text-align: left;
  vertical-align: baseline;
}
.page :deep(tbody th) {
  width: 190px;
}
.page :deep(button.link) {
  height: auto;
  padding: 0;
  font-size: inherit;
}
.page :deep(ul) {
  padding-left: 18px;
  list-style: disc;
}
</style>
