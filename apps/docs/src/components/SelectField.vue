<script setup lang="ts" generic="Value extends string">
defineProps<{ label: string; options: readonly Value[] }>();
const value = defineModel<Value>({ required: true });
</script>

<template>
  <label class="field">
    {{ label }}
    <select v-model="value">
      <option v-for="option in options" :key="option">{{ option }}</option>
    </select>
  </label>
</template>
