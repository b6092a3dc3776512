<script setup lang="ts">
import { ref, toValue } from 'vue';

const { text } = defineProps<{
  label: string;
  /** A function is called at the click, so it may read what only a browser has. */
  text: string | (() => string);
}>();
const outcome = ref('');
let timer: ReturnType<typeof setTimeout> | undefined;

async function copy(): Promise<void> {
  try {
    await navigator.clipboard.writeText(toValue(text));
    outcome.value = 'Copied';
  } catch {
    outcome.value = 'Not allowed: copy it by hand';
  }
  clearTimeout(timer);
  timer = setTimeout(() => (outcome.value = ''), 2000);
}
</script>

<template>
  <button class="pill" aria-live="polite" @click="copy">{{ outcome || label }}</button>
</template>
