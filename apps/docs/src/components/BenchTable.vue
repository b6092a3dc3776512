<script setup lang="ts">
import { COLUMNS, columnsOf, deviceNote, RATIOS, type TableName } from '@gpu-blur/bench/results';
import { tableOf } from './results';

const { name } = defineProps<{ name: TableName }>();
const table = tableOf(name);
const columns = columnsOf(table.rows);
</script>

<template>
  <table class="figures stacks" tabindex="0">
    <thead>
      <tr>
        <th v-for="column in columns" :key="column">{{ COLUMNS[column] }}</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="(row, index) in table.rows" :key="index">
        <td
          v-for="column in columns"
          :key="column"
          :class="typeof row[column]"
          :data-label="column === 'name' ? undefined : COLUMNS[column]"
        >
          {{ row[column] }}
        </td>
      </tr>
    </tbody>
  </table>
  <p class="note">{{ RATIOS[name] }} {{ deviceNote(table) }}</p>
</template>
