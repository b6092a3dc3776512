<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import { readNumber } from './ramp-settings';

defineProps<{ label: string }>();
const strength = defineModel<number>({ required: true });
/** What the user has typed. It is kept apart from the strength, since "0." and "." are on the way to a number. */
const text = ref(String(strength.value));
const typed = computed(() => readNumber(text.value.replace(',', '.')));

watch(typed, (value) => value !== undefined && (strength.value = value));
watch(strength, (value) => value !== typed.value && (text.value = String(value)));
</script>

<template>
  <div>
    <input
      v-model="text"
      type="text"
      inputmode="decimal"
      :aria-label="label"
      :aria-invalid="typed === undefined"
    />
    <div role="status">
      <p v-if="typed === undefined" class="problem">Type 0 to 1.</p>
    </div>
  </div>
</template>

<style scoped>
input {
  width: 100%;
  padding: 2px 4px;
  border: 1px solid var(--vp-c-border);
  border-radius: 6px;
  background: var(--vp-c-bg);
  text-align: center;
}
input:focus-visible {
  outline: 2px solid var(--vp-c-brand-1);
}
div .problem {
  margin: 4px 0 0;
  padding: 2px 4px;
  font-size: 12px;
}
</style>
