<script setup lang="ts">
defineProps<{ source: string }>();
</script>

<template>
  <!-- eslint-disable-next-line vue/no-v-html -- The source is a fence in the site's own pages. -->
  <div class="demo" v-html="decodeURIComponent(source)" />
</template>
