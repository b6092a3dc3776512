import type { MarkdownRenderer } from 'vitepress';

const LEAST_STACKED_COLUMNS = 3;

/** Marks the tables that tables.css stacks on a phone, and labels each of their cells with its column's heading. */
export function labelTableCells(markdown: MarkdownRenderer): void {
  markdown.renderer.rules.table_open = (tokens, start) => {
    const end = tokens.findIndex(({ type }, index) => index > start && type === 'table_close');
    const table = tokens.slice(start, end);
    const headings = table
      .filter((_, index) => table[index - 1]?.type === 'th_open')
      .map(({ children }) => (children ?? []).map(({ content }) => content).join(''));
    for (const [index, cell] of table.filter(({ type }) => type === 'td_open').entries()) {
      const heading = headings[index % headings.length];
      if (heading) cell.attrSet('data-label', heading);
    }
    // The tabindex is VitePress's own, and lets the keyboard scroll a table.
    return `<table tabindex="0"${headings.length < LEAST_STACKED_COLUMNS ? '' : ' class="stacks"'}>\n`;
  };
}
