<script setup lang="ts">
import IconButton from '../controls/IconButton.vue';
import { type Notice, useNotices } from '../stores/notices';

const store = useNotices();

function act(notice: Notice): unknown {
  store.dismiss(notice);
  return notice.action?.run();
}
</script>

<template>
  <div class="notices stack">
    <div
      v-for="notice in store.notices"
      :key="notice.text"
      class="notice row"
      :class="{ bad: notice.isError }"
      :role="notice.isError ? 'alert' : 'status'"
    >
      <!-- A diagnostic points at a column, which takes a fixed pitch. -->
      <component :is="notice.text.includes('\n') ? 'pre' : 'p'" class="grow">{{
        notice.text
      }}</component>
      <button v-if="notice.action" class="link" @click="act(notice)">
        {{ notice.action.label }}
      </button>
      <IconButton icon="close" label="Dismiss" @click="store.dismiss(notice)" />
    </div>
  </div>
</template>

<style scoped>
.notices {
  position: fixed;
  z-index: 20;
  right: 16px;
  bottom: 36px;
  align-items: flex-end;
  max-width: min(720px, 80vw);
}
.notice {
  align-items: flex-start;
  padding: 7px 8px 7px 12px;
  border: 1px solid var(--border);
  border-left: 3px solid var(--accent);
  border-radius: 4px;
  background: var(--panel);
  box-shadow: var(--shadow);
}
.bad {
  border-left-color: var(--bad);
}
.grow {
  max-height: 25vh;
  padding-top: 2px;
  overflow: auto;
  overflow-wrap: anywhere;
}
</style>
