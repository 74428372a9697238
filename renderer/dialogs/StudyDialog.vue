<script setup lang="ts">
import { shallowRef } from 'vue';
import { useWorkbench } from '../stores/workbench';
import ModalDialog from './ModalDialog.vue';

const workbench = useWorkbench();
const name = shallowRef(workbench.view.study.name);
const notes = shallowRef(workbench.view.study.notes);

const apply = () => workbench.save({ name: name.value.trim(), notes: notes.value });
</script>

<template>
  <ModalDialog title="Name and Notes" :width="520" confirm="Save" :apply="apply">
    <div class="padded stack">
      <label class="field"
        ><span>Name</span><input v-model="name" required pattern=".*\S.*" maxlength="200"
      /></label>
      <label class="field"
        ><span>Notes, which reports include</span><textarea v-model="notes" rows="7" />
      </label>
    </div>
  </ModalDialog>
</template>
