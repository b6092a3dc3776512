import { invalidOption, show } from '../errors.js';
import type { Region, Size } from '../types.js';
import { failFor, length, takePosition, words, type Fail } from './css-values.js';

function parseShape(text: string, size: Size, fail: Fail): Required<Region> {
  const match = /^(xywh|inset|circle|ellipse)\(([^()]*)\)(?:\s+feather\s+(\S+))?$/.exec(text);
  if (!match) fail(`expected xywh(), inset(), circle() or ellipse(), but found ${show(text)}`);
  const [, name, inside, featherText = '0'] = match;
  const parts = words(inside);
  const { width, height } = size;
  const extent = (word: string | undefined, whole: number): number => {
    const value = length(word, whole, fail);
    return value < 0 ? fail(`${show(word)} must not be negative`) : value;
  };
  const expectValues = (min: number, max: number, form: string): void => {
    if (parts.length < min || parts.length > max) fail(`expected ${name}(${form}), but found ${show(text)}`);
  };
  const feather = extent(featherText, Math.min(width, height));

  if (name === 'circle' || name === 'ellipse') {
    const [x, y] = takePosition(parts, size, fail);
    if (name === 'circle') expectValues(1, 1, 'radius at x y');
    else expectValues(2, 2, 'rx ry at x y');
    const radiusX = extent(parts[0], name === 'circle' ? Math.hypot(width, height) / Math.SQRT2 : width);
    const radiusY = name === 'circle' ? radiusX : extent(parts[1], height);
    return {
      shape: 'ellipse',
      x: x - radiusX,
      y: y - radiusY,
      width: 2 * radiusX,
      height: 2 * radiusY,
      round: 0,
      feather,
    };
  }

  const round = parts.at(-2) === 'round' ? extent(parts.splice(-2)[1], Math.min(width, height)) : 0;
  const rect = { shape: 'rect', round, feather } as const;
  if (name === 'xywh') {
    expectValues(4, 4, 'x y width height round radius');
    const corner = { x: length(parts[0], width, fail), y: length(parts[1], height, fail) };
    return { ...rect, ...corner, width: extent(parts[2], width), height: extent(parts[3], height) };
  }
  expectValues(1, 4, 'top right bottom left round radius');
  const [top, right = top, bottom = top, left = right] = parts;
  const x = length(left, width, fail);
  const y = length(top, height, fail);
  return {
    ...rect,
    x,
    y,
    width: Math.max(width - x - length(right, width, fail), 0),
    height: Math.max(height - y - length(bottom, height, fail), 0),
  };
}

/**
 * Reads CSS `xywh()`, `inset()`, `circle()` and `ellipse()` shapes over a box of this size. Commas part
 * them, and each may be followed by `feather` and a length.
 */
export function parseRegions(text: string, size: Size): Required<Region>[] {
  if (typeof text !== 'string') throw invalidOption('regions', text, 'a string');
  const fail = failFor('regions', text);
  if (/\([^()]*,/.test(text)) fail('spaces, not commas, part the values inside a shape');
  return text.split(',').map((shape) => parseShape(shape.trim().toLowerCase(), size, fail));
}
