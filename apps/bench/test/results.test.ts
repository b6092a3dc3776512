import { expect, it } from 'vitest';
import results from '../results.json';
import { mergeRows, scenariosMatching } from '../src/pages/scenarios.js';
import { columnsOf, RATIOS, tidy } from '../src/results.js';

it('rounds the noise of float64 to zero, and keeps small real errors', () => {
  expect(tidy([{ name: 'no blur', maxError: 2.84e-14, rmsError: 0.056_23 }])).toEqual([
    { name: 'no blur', maxError: 0, rmsError: 0.0562 },
  ]);
});

it.each(Object.entries(results))(
  '%s is rounded, and says what its ratios are relative to',
  (name, { rows }) => {
    expect(rows).toEqual(tidy(rows));
    expect(name in RATIOS).toBe(columnsOf(rows).includes('ratio'));
  },
);

it('records one page again without losing or moving the others', () => {
  const [video, ...others] = scenariosMatching('video');
  expect(others).toEqual([]);
  const measured = video.ways.map((setting) => ({ name: video.name, setting, pageFrames: 1 }));
  const { rows } = results.pages;
  const isVideo = ({ name }) => name === video.name;
  const merged = mergeRows(rows, measured);
  expect(merged.filter(isVideo)).toEqual(measured);
  expect(merged.filter((row) => !isVideo(row))).toEqual(rows.filter((row) => !isVideo(row)));
  expect(merged.findIndex(isVideo)).toBe(rows.findIndex(isVideo));
});

it('names the pages when none matches', () => {
  expect(() => scenariosMatching('vidoe')).toThrow(/No page matches "vidoe".*1080p video/);
});
