<script setup lang="ts">
import { COLUMNS, columnsOf, type TableName } from '@gpu-blur/bench/results';
import { deviceNote, tableOf } from './results';

const { name } = defineProps<{ name: TableName }>();
const table = tableOf(name);
const columns = columnsOf(table.rows);
</script>

<template>
  <table tabindex="0">
    <thead>
      <tr>
        <th v-for="column in columns" :key="column">{{ COLUMNS[column] }}</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="(row, index) in table.rows" :key="index">
        <td v-for="column in columns" :key="column" :class="typeof row[column]">{{ row[column] }}</td>
      </tr>
    </tbody>
  </table>
  <p class="note">{{ deviceNote(table) }}</p>
</template>

<style scoped>
table {
  margin-bottom: 0;
}
th,
td {
  padding: 3px 8px;
  font-size: 13px;
}
td {
  white-space: nowrap;
}
.number {
  text-align: right;
}
</style>
