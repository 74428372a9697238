<script setup lang="ts">
import { VERDICTS } from '../../engine/study/claims';
import { type Bibliography, tally } from '../../preload/papers';
import ClaimTable from './ClaimTable.vue';
import { usePapers } from './store';
import VerdictMark from './VerdictMark.vue';

defineProps<{ bibliography: Bibliography }>();
const papers = usePapers();
</script>

<template>
  <dl>
    <template v-for="(meaning, verdict) in VERDICTS" :key="verdict">
      <dt class="row"><VerdictMark :verdict="verdict" /> {{ verdict }}</dt>
      <dd class="muted">{{ meaning }}</dd>
    </template>
    <dt>Recorded</dt>
    <dd class="muted">
      {{ tally(bibliography.recorded) }}. These come with Warpbench, at size small.
    </dd>
    <dt>This project</dt>
    <dd class="muted">
      {{ papers.results.length ? tally(papers.results) : 'Nothing has been run' }}, at size
      {{ papers.size }}.
    </dd>
  </dl>
  <ClaimTable v-for="paper in bibliography.papers" :key="paper.id" :paper="paper" class="claims">
    <button class="link" :title="paper.title" @click="papers.paperId = paper.id">
      {{ paper.id }}
    </button>
  </ClaimTable>
</template>

<style scoped>
dl {
  display: grid;
  grid-template-columns: max-content 1fr;
  align-items: start;
  gap: 2px 16px;
}
.claims {
  margin-top: 6px;
}
button.link {
  padding: 0;
  border: 0;
  font-size: 13px;
  font-weight: 600;
}
</style>
