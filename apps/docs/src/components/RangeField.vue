<script setup lang="ts">
const { min = 0, step = 1 } = defineProps<{ label: string; min?: number; max: number; step?: number }>();
const value = defineModel<number>({ required: true });
</script>

<template>
  <label class="field">
    <span>{{ label }}: {{ value }}</span>
    <input v-model.number="value" type="range" :min :max :step />
  </label>
</template>
