import { defineStore } from 'pinia';
import { computed, shallowRef } from 'vue';
import type { Size } from '../../engine/study/workload';
import { type Bibliography, claimKey, type ClaimResult } from '../../preload/papers';
import { ask } from '../bridge';

const byKey = (results: readonly ClaimResult[]) =>
  new Map(results.map((result) => [claimKey(result), result]));

/** The papers, and where the user is among them, which outlasts a visit to another view. */
export const usePapers = defineStore('papers', () => {
  const bibliography = shallowRef<Bibliography>();
  const results = shallowRef<ClaimResult[]>([]);
  const size = shallowRef<Size>('small');
  /** Without one, all are shown. */
  const paperId = shallowRef<string>();
  const paper = computed(() => bibliography.value?.papers.find(({ id }) => id === paperId.value));
  const recorded = computed(() => byKey(bibliography.value?.recorded ?? []));
  const measured = computed(() => byKey(results.value));

  async function refresh(): Promise<void> {
    bibliography.value ??= await ask('papers', {});
    const asked = size.value;
    const answer = await ask('judgeClaims', { size: asked });
    if (asked === size.value) results.value = answer;
  }

  return { bibliography, results, size, paperId, paper, recorded, measured, refresh };
});
