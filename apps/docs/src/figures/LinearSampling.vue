<script setup lang="ts">
import { gaussianTaps } from '@gpu-blur/math';
import { computed, ref } from 'vue';
import ChartPlot, { type Series } from '../components/ChartPlot.vue';
import RangeField from '../components/RangeField.vue';

const sigma = ref(2);
const series = computed(() =>
  [false, true].map((linear): Series => {
    const { offsets, weights } = gaussianTaps({ sigma: sigma.value, linear });
    const points = offsets.map((offset, tap): [number, number] => [offset, weights[tap]]);
    return {
      name: `${offsets.length} ${linear ? 'fetches between pixels' : 'fetches of single pixels'}`,
      mark: linear ? 'stem' : 'bar',
      points,
    };
  }),
);
</script>

<template>
  <div class="panel">
    <RangeField v-model="sigma" label="Sigma" :min="0.5" :max="6" :step="0.1" />
    <ChartPlot title="Weight of each fetch" x-label="pixels from the centre" :series />
  </div>
</template>
