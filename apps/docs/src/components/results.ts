import type { Results, Table, TableName } from '@gpu-blur/bench/results';
import results from '@gpu-blur/bench/results.json';

export function tableOf(name: TableName): Table {
  const table = (results as Results)[name];
  if (!table) throw new Error(`The benchmark has no results for "${name}".`);
  return table;
}
