<script setup lang="ts">
import { useTemplateRef } from 'vue';
import ItemList from '../forms/ItemList.vue';
import MachinePage from './MachinePage.vue';
import PolicyPage from './PolicyPage.vue';
import { SHELVES, useLibrary } from './store';
import StudyPage from './StudyPage.vue';
import WorkloadPage from './WorkloadPage.vue';

const PAGES = {
  Studies: StudyPage,
  Policies: PolicyPage,
  Workloads: WorkloadPage,
  Machines: MachinePage,
};

const library = useLibrary();
const list = useTemplateRef('list');
</script>

<template>
  <div class="library">
    <nav class="sidebar stack" aria-label="Contents">
      <input
        v-model="library.query"
        type="search"
        placeholder="Search names, descriptions and authors"
        aria-label="Search the library"
        @keydown.down.prevent="list?.step(1)"
      />
      <div class="segments">
        <button
          v-for="shelf in SHELVES"
          :key="shelf"
          :aria-pressed="shelf === library.shelf"
          :disabled="!library.found[shelf].length"
          @click="library.wanted = { shelf }"
        >
          {{ shelf }} <span class="muted small">{{ library.found[shelf].length }}</span>
        </button>
      </div>
      <ItemList
        ref="list"
        :key="library.shelf"
        :items="library.found[library.shelf]"
        :focused="library.shown?.id"
        @look="library.wanted = { shelf: library.shelf, id: $event }"
      />
    </nav>
    <component
      :is="PAGES[library.shelf]"
      v-if="library.shown"
      :id="library.shown.id"
      :key="library.shown.id"
    />
    <div v-else class="empty grow">
      <h2>Nothing matches “{{ library.query }}”</h2>
      <p>Try a mechanism, an author, a parameter or a word such as “barrier”.</p>
    </div>
  </div>
</template>

<style scoped>
.library {
  display: flex;
}
nav {
  width: 384px;
  padding: 12px 4px 0 8px;
  overflow: hidden;
}
nav > input,
.segments {
  flex: none;
  margin: 0 10px 0 6px;
}
.segments button {
  gap: 4px;
  padding: 0 4px;
}
</style>
