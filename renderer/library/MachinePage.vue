<script setup lang="ts">
import { computed } from 'vue';
import { ask } from '../bridge';
import { useCheck } from '../forms/use-check';
import { useScreen } from '../stores/screen';
import { useWorkbench } from '../stores/workbench';
import LibraryPage from './LibraryPage.vue';
import { useLibrary } from './store';

const props = defineProps<{ id: string }>();
const workbench = useWorkbench();
const screen = useScreen();
const library = useLibrary();
const machine = computed(() => workbench.catalog.machines.find(({ id }) => id === props.id));
const policies = computed(() =>
  workbench.catalog.policies.filter((policy) => policy.citation && policy.machine === props.id),
);
const isInUse = computed(() => workbench.definition.machine.base === props.id);
const { value: settings } = useCheck(() =>
  ask('machineSettings', { base: props.id, overrides: [] }),
);
</script>

<template>
  <LibraryPage v-if="machine" :title="machine.name" :code="id" :kind="`Machine. ${machine.group}.`">
    <template #summary>
      <p>{{ machine.summary }}</p>
      <p v-if="policies.length" class="row policies muted">
        The machine for:
        <button
          v-for="policy in policies"
          :key="policy.id"
          class="link"
          @click="library.open('Policies', policy.id)"
        >
          {{ policy.id }}
        </button>
      </p>
    </template>
    <template #actions>
      <button class="primary" @click="screen.dialog = { kind: 'machine', startWith: id }">
        {{ isInUse ? 'Change its settings in this study…' : 'Use it in this study…' }}
      </button>
    </template>
    <h2 class="caption">Where its figures come from</h2>
    <table class="figures" aria-label="Sources">
      <tbody>
        <tr v-for="({ settings: covered, source }, at) in machine.sources" :key="at">
          <th scope="row" class="muted">{{ covered }}</th>
          <td>{{ source }}</td>
        </tr>
      </tbody>
    </table>
    <h2 class="caption">Settings</h2>
    <table class="figures" aria-label="Settings">
      <tbody>
        <tr v-for="{ path, value, summary } in settings" :key="path">
          <th scope="row">
            <code>{{ path }}</code>
          </th>
          <td>{{ value }}</td>
          <td class="muted">{{ summary }}</td>
        </tr>
      </tbody>
    </table>
  </LibraryPage>
</template>

<style scoped>
.policies {
  flex-wrap: wrap;
  gap: 0 10px;
}
</style>
