<script setup lang="ts">
import type { Slice, SliceCell } from '../figures/sweep-slice';

defineProps<{ slice: Slice; selected?: SliceCell }>();
defineEmits<{ pick: [cell: SliceCell] }>();
</script>

<template>
  <div class="scroller">
    <table class="figures" aria-label="Sweep results">
      <thead>
        <tr>
          <th scope="col">{{ slice.across.name }} ↓ &ensp; {{ slice.x.name }} →</th>
          <th v-for="(label, at) in slice.x.labels" :key="at" scope="col">{{ label }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="(cells, row) in slice.rows" :key="row">
          <th scope="row">{{ slice.across.labels[row] }}</th>
          <td v-for="(cell, column) in cells" :key="column">
            <button
              class="quiet"
              :class="{ muted: !cell.estimate }"
              :aria-pressed="cell === selected"
              @click="$emit('pick', cell)"
            >
              {{ cell.text }}
            </button>
          </td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
.scroller {
  flex: none;
  max-height: 24vh;
  overflow: auto;
}
th {
  white-space: nowrap;
}
thead th {
  position: sticky;
  top: 0;
  background: var(--surface);
}
table.figures td {
  padding: 0;
}
button {
  justify-content: flex-end;
  width: 100%;
  height: 24px;
  padding: 0 9px;
}
button[aria-pressed='true'] {
  border-color: var(--accent);
  background-color: var(--accent-wash);
}
</style>
