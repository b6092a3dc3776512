import { readFileSync } from 'node:fs';
import { RUNS_LONG } from '@gpu-blur/testing/long';
import { expect, it } from 'vitest';
import { filesIn, useSite } from './site.js';

const site = useSite();
const pages = filesIn('dist', '.html').filter((path) =>
  readFileSync(`dist/${path}`, 'utf8').includes('<table'),
);

/** These have the widest tables of each kind. */
const WIDEST = ['performance.html', 'api/postprocessing.html', 'guide/html.html', 'guide/migrating.html'];

it.each(RUNS_LONG ? pages : WIDEST)(
  '%s shows every cell of its tables, on a phone and at 1280 px',
  async (path) => {
    const page = await site.open(path);
    for (const width of [1280, 360]) {
      await page.setViewport({ width, height: 900 });
      const hidden = await page.$$eval('.vp-doc td', (cells) => {
        const { right } = document.querySelector('.vp-doc').getBoundingClientRect();
        return cells
          .filter(
            (cell) =>
              cell.getBoundingClientRect().right > right + 1 || cell.scrollWidth > cell.clientWidth + 1,
          )
          .map((cell) => cell.textContent);
      });
      expect(hidden, `at ${width} px`).toEqual([]);
    }
  },
);

it('labels each cell on a phone, where the headings are hidden', async () => {
  const page = await site.open('performance.html', 360);
  const labels = (table) =>
    page.$eval(`${table} tbody tr`, ({ cells }) =>
      [...cells]
        .filter((cell) => cell.checkVisibility())
        .map((cell) => getComputedStyle(cell, '::before').content),
    );
  expect(await labels('#video-routes + table')).toEqual([
    '"Route: "',
    '"Which machines take it: "',
    '"What the element does: "',
  ]);
  expect(await labels('#the-default-method ~ table')).toEqual(['none', '"Time, ms: "', '"Ratio: "']);
});

it('prints no figure with an exponent', async () => {
  const page = await site.open('performance.html');
  const figures = await page.$$eval('td.number', (cells) => cells.map((cell) => cell.textContent.trim()));
  expect(figures).toContain('0');
  expect(figures.filter((figure) => !/^[\d.]+$/.test(figure))).toEqual([]);
});
