<script setup lang="ts">
import StudySetup from '../setup/StudySetup.vue';
import ResultsPane from './ResultsPane.vue';
import RunDetail from './RunDetail.vue';
</script>

<template>
  <div class="panes">
    <StudySetup />
    <ResultsPane />
    <RunDetail />
  </div>
</template>

<style scoped>
.panes {
  display: flex;
}
</style>
