<script setup lang="ts">
import { describePlan } from '@gpu-blur/math';
import { computed, ref } from 'vue';

const FULL_HD = { width: 1920, height: 1080 };
const typed = ref(16);
const sigma = computed(() => Math.min(Math.max(Number(typed.value) || 0, 0), 10_000));
const plan = computed(() => describePlan(FULL_HD, { sigma: sigma.value }));
const stepName = (action: string): string =>
  action.replace('halve', 'downsample').replace('enlarge', 'upsample');
</script>

<template>
  <div class="panel">
    <div class="controls">
      <label class="field"
        >Sigma <input v-model.number="typed" type="range" min="0" max="128" step="0.5"
      /></label>
      <label class="field"
        >Or type a sigma <input v-model.number="typed" type="number" min="0" max="10000" step="any"
      /></label>
    </div>
    <p class="note">
      Blurring a 1920 × 1080 image takes
      <b
        >{{ plan.passes }} {{ plan.passes === 1 ? 'pass' : 'passes' }} and
        {{ plan.fetchesPerPixel.toFixed(2) }} texture fetches per pixel</b
      >. Each box below shows the size of one step's output, and the fetches for each texel that it writes.
    </p>
    <ol>
      <li v-for="({ action, width, height, fetches }, index) in plan.steps" :key="index">
        <div class="full"><div :style="{ width: `${width / 19.2}%`, height: `${height / 10.8}%` }" /></div>
        <b>{{ stepName(action) }}</b><br />{{ width }} × {{ height }}<br />{{ fetches }}
        {{ fetches === 1 ? 'fetch' : 'fetches' }}
      </li>
    </ol>
  </div>
</template>

<style scoped>
ol {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(110px, 1fr));
  gap: 14px;
  margin-bottom: 0;
  padding: 0;
  list-style: none;
}
ol li,
ol li + li {
  margin: 0;
  font-size: 13px;
  line-height: 1.4;
}
.full {
  aspect-ratio: 16 / 9;
  margin-bottom: 4px;
  background: var(--vp-c-default-soft);
}
.full div {
  min-width: 1px;
  min-height: 1px;
  background: var(--series-0);
}
</style>
