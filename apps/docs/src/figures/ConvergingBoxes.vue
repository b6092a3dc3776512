<script setup lang="ts">
import { boxKernel, boxRadius, gaussianKernel } from '@gpu-blur/math';
import { computed, ref } from 'vue';
import ChartPlot, { type Series } from '../components/ChartPlot.vue';
import RangeField from '../components/RangeField.vue';

const [sigma, passes] = [ref(6), ref(2)];
const radius = computed(() => boxRadius(sigma.value, passes.value));
const centred = (kernel: number[]): Series['points'] =>
  kernel.map((weight, index) => [index - (kernel.length - 1) / 2, weight]);
const series = computed((): Series[] => [
  {
    name: `${passes.value} ${passes.value === 1 ? 'box' : 'boxes'} of radius ${radius.value.toFixed(2)}`,
    mark: 'bar',
    points: centred(boxKernel(radius.value, passes.value)),
  },
  { name: 'Gaussian', points: centred(gaussianKernel({ sigma: sigma.value })) },
]);
</script>

<template>
  <div class="panel">
    <div class="controls">
      <RangeField v-model="passes" label="Number of boxes" :min="1" :max="6" />
      <RangeField v-model="sigma" label="Sigma" :min="1" :max="12" :step="0.1" />
    </div>
    <ChartPlot title="Weight of each pixel" x-label="pixels from the centre" :series />
  </div>
</template>
