<script setup lang="ts">
import { computed, useId } from 'vue';

const { problem } = defineProps<{ label: string; problem?: string }>();
const problemId = useId();
/** The control in the slot takes these, so that a screen reader reads the error with it. */
const aria = computed(() => (problem ? { 'aria-invalid': true, 'aria-describedby': problemId } : {}));
</script>

<template>
  <div>
    <label class="field">{{ label }} <slot :aria /></label>
    <div :id="problemId" role="status">
      <p v-if="problem" class="problem">{{ problem }}</p>
    </div>
  </div>
</template>
