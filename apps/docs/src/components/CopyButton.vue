<script setup lang="ts">
import { ref } from 'vue';

const { text } = defineProps<{ label: string; text: string }>();
const outcome = ref('');

async function copy(): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    outcome.value = 'Copied';
  } catch {
    outcome.value = 'Not allowed: copy it by hand';
  }
  setTimeout(() => (outcome.value = ''), 2000);
}
</script>

<template>
  <button class="pill" aria-live="polite" @click="copy">{{ outcome || label }}</button>
</template>
