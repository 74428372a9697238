<script setup lang="ts">
// Named figures of a run, with the baseline's beside them where a row has two.
defineProps<{
  title: string;
  subtitle?: string;
  rows: { name: string; definition?: string; texts: string[]; share?: number; fill?: string }[];
}>();
</script>

<template>
  <table :aria-label="title">
    <thead>
      <tr>
        <th :colspan="rows[0]?.texts.length > 1 ? 2 : 3">
          <span class="caption">{{ title }}</span> {{ subtitle }}
        </th>
        <template v-if="rows[0]?.texts.length > 1">
          <th>This design</th>
          <th>Baseline</th>
        </template>
      </tr>
    </thead>
    <tbody>
      <tr v-for="{ name, definition, texts, share, fill } in rows" :key="name">
        <th scope="row" :title="definition" :colspan="fill ? 1 : 2" :class="{ barred: fill }">
          {{ name }}
        </th>
        <td v-if="fill" class="track">
          <div :style="{ width: `${(share ?? 0) * 100}%`, background: fill }" />
        </td>
        <td v-for="(text, at) in texts" :key="at" :class="{ muted: at }">{{ text }}</td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
table {
  width: 100%;
  border-collapse: collapse;
  font-size: 12px;
}
th,
td {
  padding: 1px 0 1px 8px;
  font-weight: normal;
  text-align: right;
  white-space: nowrap;
}
th:first-child {
  padding-left: 0;
  text-align: left;
}
th:first-child:not(.barred) {
  white-space: normal;
  overflow-wrap: anywhere;
}
thead th {
  padding-bottom: 3px;
  color: var(--muted);
  font-size: 11px;
}
tbody tr:hover {
  background: var(--hover);
}
th[title] {
  cursor: help;
}
.track {
  width: 100%;
}
.track div {
  height: 10px;
  border-radius: 1px;
}
</style>
