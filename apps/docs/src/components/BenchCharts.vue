<script setup lang="ts">
import { deviceNote, type TableName } from '@gpu-blur/bench/results';
import ChartPlot, { type Series } from './ChartPlot.vue';
import { tableOf } from './results';

const TITLES = {
  ratio: 'Time, in plain copies of the image',
  ms: 'Time, in milliseconds',
  innerError: 'Largest error in the middle of the image, in 8-bit levels',
};
type Column = keyof typeof TITLES;

const { name, columns, omit } = defineProps<{
  name: TableName;
  /** Each is plotted against sigma, in a chart of its own. */
  columns: Column[];
  /** Rows whose names match are left out. */
  omit?: RegExp;
}>();
const table = tableOf(name);
const rows = table.rows.filter((row) => row.sigma && !omit?.test(row.name));

function seriesOf(column: Column): Series[] {
  return [...new Set(rows.map((row) => row.name))].map((each) => ({
    name: each,
    mark: 'dots',
    points: rows.filter((row) => row.name === each).map((row) => [row.sigma ?? NaN, row[column] ?? NaN]),
  }));
}
</script>

<template>
  <div class="panel">
    <ChartPlot
      v-for="column in columns"
      :key="column"
      :title="TITLES[column]"
      x-label="sigma"
      log
      :series="seriesOf(column)"
    />
    <p class="note">Lower is better, and both axes are logarithmic. {{ deviceNote(table) }}</p>
  </div>
</template>
