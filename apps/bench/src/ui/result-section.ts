import {
  COLUMNS,
  columnsOf,
  deviceNote,
  RATIOS,
  TITLES,
  type Row,
  type Table,
  type TableName,
} from '../results.js';
import { element } from './element.js';

function cell(row: Row, column: keyof Row): HTMLElement {
  const made = element('td', { className: typeof row[column] }, String(row[column] ?? ''));
  // A narrow screen shows the label beside the value.
  made.dataset.label = COLUMNS[column];
  return made;
}

export function resultSection(name: TableName, table: Table): HTMLElement {
  const columns = columnsOf(table.rows);
  const heads = columns.map((column) => element('th', {}, COLUMNS[column]));
  const rows = table.rows.map((row) => element('tr', {}, ...columns.map((column) => cell(row, column))));
  return element(
    'section',
    { id: name, tabIndex: -1 },
    element('h2', {}, TITLES[name]),
    element('p', {}, `${RATIOS[name] ?? ''} ${deviceNote(table)}`),
    element('table', {}, element('thead', {}, element('tr', {}, ...heads)), element('tbody', {}, ...rows)),
  );
}
