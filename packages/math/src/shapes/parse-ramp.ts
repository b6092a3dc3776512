import { dropInterpolation } from '../css/color.js';
import { sideDistances, takePosition } from '../css/position.js';
import { expected, failFor, readTerms, splitAt, type Fail, type Term } from '../css/terms.js';
import { dimension } from '../css/dimension.js';
import { bareNumber, extent, isNumeric } from '../css/values.js';
import { show } from '../errors.js';
import type { Pair, Ramp, Size } from '../types.js';
import { parseStops } from './parse-stops.js';

const TURNS_PER_UNIT = new Map([
  ['deg', 1 / 360],
  ['grad', 1 / 400],
  ['rad', 1 / (2 * Math.PI)],
  ['turn', 1],
]);

const GEOMETRY_KEYWORD = /^(to|at|in|circle|ellipse|(closest|farthest)-.*)$/;

/** Stands in for a radius of zero, as CSS prescribes for degenerate radial gradients. */
const TINY_RADIUS = 1e-3;

/** Whether the gradient's first argument is its direction or shape, as opposed to a stop. */
function startsWithGeometry([first, ...rest]: Term[][], isLinear: boolean): boolean {
  if (first.some((term) => GEOMETRY_KEYWORD.test(term.text))) return true;
  const number = bareNumber(first[0]);
  if (number === undefined) return first.length === 0 || isNumeric(first[0]);
  // A bare 0 is a strength, except in valid CSS, where it is an angle and all the stops are colours.
  const restIsCss = rest.length >= 2 && rest.every((stop) => bareNumber(stop[0]) === undefined);
  return isLinear && number === 0 && first.length === 1 && restIsCss;
}

function parseDirection(terms: Term[], { width, height }: Size, fail: Fail): Pair {
  if (terms.length === 0) return [0, 1];
  const words = terms.map((term) => term.text);
  const [value = NaN, unit = ''] = dimension(words[0]) ?? [];
  const turns = value === 0 && unit === '' ? 0 : TURNS_PER_UNIT.get(unit);
  if (turns !== undefined && words.length === 1) {
    const angle = 2 * Math.PI * ((value * turns) % 1);
    return [Math.sin(angle), -Math.cos(angle)];
  }
  const x = Number(words.includes('right')) - Number(words.includes('left'));
  const y = Number(words.includes('bottom')) - Number(words.includes('top'));
  if (words[0] !== 'to' || !(x || y) || Math.abs(x) + Math.abs(y) !== words.length - 1) {
    expected('an angle such as "90deg", a direction such as "to bottom" or a stop', terms, fail);
  }
  // Towards a corner, the line of 50% joins the two neighbouring corners.
  const norm = Math.hypot(x * height, y * width);
  return [(x * height) / norm, (y * width) / norm];
}

function parseRadii(terms: Term[], center: Pair, size: Size, fail: Fail): Pair {
  const isShape = ({ text }: Term): boolean => text === 'circle' || text === 'ellipse';
  const shapes = terms.filter(isShape);
  if (shapes.length > 1) fail('it names more than one shape');
  const sizes = terms.filter((term) => !isShape(term));
  const [keyword, which, target] =
    /^(closest|farthest)-(side|corner)$/.exec(
      sizes.map((term) => term.text).join(' ') || 'farthest-corner',
    ) ?? [];
  const isCircle = shapes.length ? shapes[0].text === 'circle' : !keyword && sizes.length === 1;
  if (keyword) {
    const pick = which === 'closest' ? Math.min : Math.max;
    const [x, y] = sideDistances(center, size, pick);
    if (!isCircle) return target === 'side' ? [x, y] : [x * Math.SQRT2, y * Math.SQRT2];
    const radius = target === 'side' ? pick(x, y) : Math.hypot(x, y);
    return [radius, radius];
  }
  const radii = sizes.map((term, axis) => extent(term, axis ? size.height : size.width, fail));
  if (radii.length !== (isCircle ? 1 : 2) || (isCircle && sizes[0].text.includes('%'))) {
    fail('a circle takes one radius in px and an ellipse two');
  }
  return [radii[0], radii[radii.length - 1]];
}

/**
 * Reads a CSS `linear-gradient()` or `radial-gradient()`, laid over a box of this size. A stop is a
 * strength from 0 to 1, or a colour that stands for its alpha.
 */
export function parseRamp(text: string, size: Size): Ramp {
  const [gradient, ...extra] = readTerms('ramp', text);
  const fail: Fail = failFor('ramp', text);
  const isLinear = gradient?.name === 'linear-gradient';
  if (!isLinear && gradient?.name !== 'radial-gradient') {
    const cause = gradient?.name ? `${show(`${gradient.name}()`)} is not supported; ` : '';
    fail(
      `${cause}expected linear-gradient(…) or radial-gradient(…), such as linear-gradient(to bottom, 1, 0)`,
    );
  }
  if (extra.length) expected('nothing after the one gradient', extra, fail);
  const items = splitAt(',', gradient.inside);
  const geometry = startsWithGeometry(items, isLinear) ? (items.shift() ?? []) : [];
  dropInterpolation(geometry, fail);

  if (!isLinear) {
    const center = takePosition(geometry, size, fail);
    const [x, y] = parseRadii(geometry, center, size, fail).map((radius) => Math.max(radius, TINY_RADIUS));
    return { type: 'radial', center, radius: [x, y], stops: parseStops(items, x, fail) };
  }
  const [x, y] = parseDirection(geometry, size, fail);
  const lineLength = Math.abs(x * size.width) + Math.abs(y * size.height);
  const end = (sign: number): Pair => [
    (size.width + sign * x * lineLength) / 2,
    (size.height + sign * y * lineLength) / 2,
  ];
  return { type: 'linear', from: end(-1), to: end(1), stops: parseStops(items, lineLength, fail) };
}
