import fc from 'fast-check';
import { expect, it } from 'vitest';
import { backdropLayers } from '../src/index.js';
import { between, forAll, whole } from './properties.js';

const box = { width: 800, height: 200 };
const stops = fc
  .array(whole(0, 10), { minLength: 1, maxLength: 12 })
  .map((tenths) => tenths.map((tenth) => tenth / 10).join(', '));

it('gives at most eight layers inside the box, whose variances add up to that of the strongest blur', () => {
  const geometry = fc.constantFrom('linear-gradient(', 'linear-gradient(70deg, ', 'radial-gradient(');
  forAll([geometry, stops, between(0.5, 100)], (start, rest, sigma) => {
    const layers = backdropLayers(box, { sigma, ramp: `${start}1 20%, ${rest})` });
    expect(layers.length).toBeLessThanOrEqual(8);
    expect(Math.hypot(...layers.map((layer) => layer.sigma)) ** 2).toBeCloseTo(sigma ** 2 + 1 / 12, 6);
    for (const { style } of layers) {
      expect(Object.values(style).join()).not.toMatch(/NaN|Infinity|undefined/);
      expect(parseFloat(style.top) + parseFloat(style.height)).toBeLessThan(100.01);
    }
  });
});

it('takes no more layers, and no more of the box, than it needs', () => {
  const countFor = (sigma, ramp) => backdropLayers(box, { sigma, ramp }).length;
  expect([countFor(0, 'linear-gradient(0, 1)'), countFor(9, 'linear-gradient(0, 0)')]).toEqual([0, 0]);
  expect([countFor(9), countFor(9, 'linear-gradient(1 50%, 0 50%)')]).toEqual([1, 1]);
  const [small, middling, large] = [2, 4, 16].map((sigma) => countFor(sigma, 'linear-gradient(0, 1)'));
  expect(small).toBeLessThan(middling);
  expect(middling).toBeLessThan(large);
  for (const { style } of backdropLayers(box, { sigma: 4, ramp: 'linear-gradient(1, 0 30%)' }))
    expect(parseFloat(style.height)).toBeLessThan(35);
});

it('refuses a box with no area', () => {
  expect(() => backdropLayers({ width: 0, height: 9 })).toThrow(/box is 0 × 9/);
});
