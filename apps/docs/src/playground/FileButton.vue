<script setup lang="ts">
defineProps<{ accept: string }>();
const emit = defineEmits<{ file: [file: File] }>();

function pick({ target }: Event): void {
  const input = target as HTMLInputElement;
  const file = input.files?.[0];
  // An input that still held the file would not report it when it is picked again.
  input.value = '';
  if (file) emit('file', file);
}

function drop({ dataTransfer }: DragEvent): void {
  if (dataTransfer?.files[0]) emit('file', dataTransfer.files[0]);
}
</script>

<template>
  <label class="pill" @dragover.prevent @drop.stop.prevent="drop">
    <slot />
    <input class="visually-hidden" type="file" :accept @change="pick" />
  </label>
</template>
