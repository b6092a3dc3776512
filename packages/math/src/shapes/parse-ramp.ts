import { invalidOption, show } from '../errors.js';
import { MAX_RAMP_STOPS } from '../limits.js';
import type { Pair, Ramp, RampStop, Size } from '../types.js';
import { dimension, failFor, length, takePosition, words, type Fail } from './css-values.js';

const TURNS_PER_UNIT = new Map([
  ['deg', 1 / 360],
  ['grad', 1 / 400],
  ['rad', 1 / (2 * Math.PI)],
  ['turn', 1],
]);

/** Stands in for a radius of zero, as CSS prescribes for degenerate radial gradients. */
const TINY_RADIUS = 1e-3;

function strengthOf(word: string | undefined): number | undefined {
  const [value, unit] = dimension(word) ?? [];
  // The colour keywords let a `mask-image` gradient be pasted in.
  return word === 'black' ? 1 : word === 'transparent' ? 0 : unit === '' ? value : undefined;
}

function parseStops(texts: string[], lineLength: number, fail: Fail): RampStop[] {
  const stops = texts.flatMap((text) => {
    const [first, ...places] = words(text);
    const strength = strengthOf(first) ?? NaN;
    if (!(strength >= 0 && strength <= 1) || places.length > 2) {
      fail(`a stop is a strength from 0 to 1 and up to two positions, but found ${show(text.trim())}`);
    }
    const offsets = places.map((place) => length(place, lineLength, fail) / lineLength);
    return (offsets.length ? offsets : [NaN]).map((offset) => ({ offset, strength }));
  });
  if (stops.length < 2 || stops.length > MAX_RAMP_STOPS) fail(`it needs 2 to ${MAX_RAMP_STOPS} stops`);

  // As in CSS: the ends default to 0 and 1, offsets never go back, and the rest are spread evenly.
  const last = stops.length - 1;
  if (Number.isNaN(stops[0].offset)) stops[0].offset = 0;
  if (Number.isNaN(stops[last].offset)) stops[last].offset = 1;
  for (let known = 0, next = 1; next <= last; next++) {
    if (Number.isNaN(stops[next].offset)) continue;
    const start = stops[known].offset;
    const span = Math.max(stops[next].offset - start, 0);
    for (let index = known + 1; index <= next; index++) {
      stops[index].offset = start + (span * (index - known)) / (next - known);
    }
    known = next;
  }
  return stops;
}

function parseDirection(parts: string[], { width, height }: Size, fail: Fail): Pair {
  if (parts.length === 0) return [0, 1];
  const [value = 0, unit = ''] = dimension(parts[0]) ?? [];
  const turns = TURNS_PER_UNIT.get(unit);
  if (turns && parts.length === 1) {
    return [Math.sin(2 * Math.PI * value * turns), -Math.cos(2 * Math.PI * value * turns)];
  }
  const x = Number(parts.includes('right')) - Number(parts.includes('left'));
  const y = Number(parts.includes('bottom')) - Number(parts.includes('top'));
  if (parts[0] !== 'to' || !(x || y) || Math.abs(x) + Math.abs(y) !== parts.length - 1) {
    fail(`expected an angle, a direction such as "to bottom" or a stop, but found ${show(parts.join(' '))}`);
  }
  // Towards a corner, the line of 50% joins the two neighbouring corners.
  const norm = Math.hypot(x * height, y * width);
  return [(x * height) / norm, (y * width) / norm];
}

function parseRadii(parts: string[], center: Pair, { width, height }: Size, fail: Fail): Pair {
  const shapes: string[] = parts.filter((word) => word === 'circle' || word === 'ellipse');
  const sizes = parts.filter((word) => !shapes.includes(word));
  const extent = /^(closest|farthest)-(side|corner)$/.exec(sizes.join(' ') || 'farthest-corner');
  const isCircle = shapes.length ? shapes[0] === 'circle' : !extent && sizes.length === 1;
  if (shapes.length > 1) fail('it names more than one shape');
  if (extent) {
    const pick = extent[1] === 'closest' ? Math.min : Math.max;
    const [x, y] = [width, height].map((side, axis) =>
      pick(Math.abs(center[axis]), Math.abs(side - center[axis])),
    );
    if (!isCircle) return extent[2] === 'side' ? [x, y] : [x * Math.SQRT2, y * Math.SQRT2];
    const radius = extent[2] === 'side' ? pick(x, y) : Math.hypot(x, y);
    return [radius, radius];
  }
  const radii = sizes.map((word, axis) => length(word, axis ? height : width, fail));
  if (radii.length !== (isCircle ? 1 : 2) || (isCircle && sizes[0].endsWith('%')) || Math.min(...radii) < 0) {
    fail('a circle takes one radius in px and an ellipse two, none of them negative');
  }
  return [radii[0], radii[radii.length - 1]];
}

/**
 * Reads a CSS `linear-gradient()` or `radial-gradient()` whose colours are strengths from 0 to 1,
 * laid over a box of this size.
 */
export function parseRamp(text: string, size: Size): Ramp {
  if (typeof text !== 'string') throw invalidOption('ramp', text, 'a string');
  const fail: Fail = failFor('ramp', text);
  const match = /^(linear|radial)-gradient\(([^()]*)\)$/.exec(text.trim().toLowerCase());
  if (!match)
    fail('expected linear-gradient(…) or radial-gradient(…), such as linear-gradient(to bottom, 1, 0)');
  const stops = match[2].split(',');
  const geometry = strengthOf(words(stops[0])[0]) === undefined ? words(stops.shift() ?? '') : [];

  if (match[1] === 'radial') {
    const center = takePosition(geometry, size, fail);
    const [x, y] = parseRadii(geometry, center, size, fail).map((radius) => Math.max(radius, TINY_RADIUS));
    return { type: 'radial', center, radius: [x, y], stops: parseStops(stops, x, fail) };
  }
  const [x, y] = parseDirection(geometry, size, fail);
  const lineLength = Math.abs(x * size.width) + Math.abs(y * size.height);
  const end = (sign: number): Pair => [
    (size.width + sign * x * lineLength) / 2,
    (size.height + sign * y * lineLength) / 2,
  ];
  return { type: 'linear', from: end(-1), to: end(1), stops: parseStops(stops, lineLength, fail) };
}
