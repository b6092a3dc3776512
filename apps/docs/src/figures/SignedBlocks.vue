<script setup lang="ts">
import { prefixSumBlocks, signedBinaryWeight, type SumBlock } from '@gpu-blur/math';
import { computed, ref } from 'vue';
import ChartPlot, { type Series } from '../components/ChartPlot.vue';

const typed = ref(119);
const n = computed(() => Math.min(Math.max(Math.floor(Number(typed.value)) || 0, 0), 32_767));
const line = computed(() => Math.max(2 ** Math.ceil(Math.log2(n.value + 1)), 16));

function binaryBlocks(count: number): SumBlock[] {
  const levels = [...count.toString(2)].reverse().flatMap((bit, level) => (bit === '1' ? [level] : []));
  return levels.map((level) => ({ level, index: (count >> level) - 1, sign: 1 }));
}

const walks = computed(() => ({
  'Adding and subtracting': prefixSumBlocks(n.value).reverse(),
  'Adding only': binaryBlocks(n.value).reverse(),
}));
const sum = (blocks: SumBlock[]): string =>
  blocks.map(({ level, sign }, index) => `${index ? (sign > 0 ? '+ ' : '− ') : ''}${2 ** level}`).join(' ');
const place = ({ level, index }: SumBlock): Record<string, string> => ({
  marginLeft: `${(100 * index * 2 ** level) / line.value}%`,
  width: `${(100 * 2 ** level) / line.value}%`,
});
const series = computed((): Series[] => {
  const near = Array.from({ length: 65 }, (_, index) => Math.max(n.value - 32, 0) + index);
  return [
    {
      name: 'Adding and subtracting, g(n)',
      mark: 'bar',
      points: near.map((each) => [each, signedBinaryWeight(each)]),
    },
    { name: 'Adding only', points: near.map((each) => [each, binaryBlocks(each).length]) },
  ];
});
</script>

<template>
  <div class="panel">
    <label class="field"
      >Number of pixels to sum, n <input v-model.number="typed" type="number" min="0" max="32767"
    /></label>
    <div v-for="(blocks, name) in walks" :key="name">
      <p class="note">
        <b>{{ name }}</b> takes {{ blocks.length }} {{ blocks.length === 1 ? 'fetch' : 'fetches' }}: {{ n }} =
        {{ sum(blocks) || 0 }}
      </p>
      <div v-for="block in blocks" :key="block.level" class="track">
        <div :class="{ minus: block.sign < 0 }" :style="place(block)" />
      </div>
    </div>
    <ChartPlot title="Fetches needed to sum the first n pixels" x-label="n" :series />
  </div>
</template>

<style scoped>
.track {
  margin-top: 3px;
  background: var(--vp-c-default-soft);
}
.track div {
  min-width: 1px;
  height: 10px;
  background: var(--series-2);
}
.track .minus {
  background: var(--series-0);
}
</style>
