<script setup lang="ts">
defineProps<{ source: string }>();
</script>

<template>
  <!-- eslint-disable-next-line vue/no-v-html -- The source is a fence in the site's own pages. -->
  <div class="live-sample" v-html="decodeURIComponent(source)" />
</template>

<style scoped>
/* Nothing here may position or size the sample, since readers paste it into pages without these rules. */
.live-sample {
  margin: 16px 0 8px;
}
</style>
