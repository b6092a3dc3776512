<script setup lang="ts">
import { mipAlpha, mipWeight } from '@gpu-blur/math';
import { computed, ref } from 'vue';
import ChartPlot, { type Series } from '../components/ChartPlot.vue';
import RangeField from '../components/RangeField.vue';

const sigma = ref(8);
const byLevel = (value: typeof mipAlpha): Series['points'] =>
  Array.from({ length: 10 }, (_, level) => [level, value(level, sigma.value)]);
const series = computed((): Series[] => [
  { name: 'Share of the result', mark: 'bar', points: byLevel(mipWeight) },
  { name: 'Opacity α when drawn over the coarser levels', mark: 'dots', points: byLevel(mipAlpha) },
]);
</script>

<template>
  <div class="panel">
    <RangeField v-model="sigma" label="Sigma" :min="1" :max="100" :step="0.5" />
    <ChartPlot title="Weight of each mip level" x-label="mip level (0 is full size)" :series />
  </div>
</template>
