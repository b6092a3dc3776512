<script setup lang="ts">
import type { TableName } from '@gpu-blur/bench/results';
import ChartPlot, { type Series } from './ChartPlot.vue';
import { deviceNote, tableOf } from './results';

const { name } = defineProps<{ name: TableName }>();
const table = tableOf(name);
const rows = table.rows.filter((row) => row.sigma);

function seriesOf(column: 'ratio' | 'innerError' | 'maxError'): Series[] {
  return [...new Set(rows.map((row) => row.name))].map((each) => ({
    name: each,
    mark: 'dots',
    points: rows.filter((row) => row.name === each).map((row) => [row.sigma ?? NaN, row[column] ?? NaN]),
  }));
}
</script>

<template>
  <div class="panel">
    <ChartPlot title="Time, in plain copies" x-label="sigma" log :series="seriesOf('ratio')" />
    <ChartPlot
      v-if="rows[0].innerError"
      title="Largest error in the middle of the picture, in 8-bit levels"
      x-label="sigma"
      log
      :series="seriesOf('innerError')"
    />
    <ChartPlot
      v-else
      title="Largest error, in 8-bit levels"
      x-label="sigma"
      log
      :series="seriesOf('maxError')"
    />
    <p class="note">Lower is better. {{ deviceNote(table) }}</p>
  </div>
</template>
