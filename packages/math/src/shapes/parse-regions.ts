import { sideDistances, takePosition } from '../css/position.js';
import { expected, failFor, readTerms, splitAt, takeAfter, type Fail, type Term } from '../css/terms.js';
import { bareNumber, extent, isNumeric, length } from '../css/values.js';
import { show } from '../errors.js';
import { MAX_POLYGON_POINTS, MAX_REGIONS } from '../limits.js';
import type { Pair, PlacedRegion, Region, Size } from '../types.js';
import { warnOfFractions } from './fractions.js';
import { FILL_RULES } from './polygon.js';

/** Parses a shape's arguments, and may remove items from `terms`. */
type ShapeParser = (terms: Term[], size: Size, fail: Fail) => Region;

const SIDE_PICKERS = new Map([
  ['closest-side', Math.min],
  ['farthest-side', Math.max],
]);

/** Expands one to four values to four, as `margin` and `border-radius` do. */
function fourValues(terms: Term[], what: string, fail: Fail): Term[] {
  if (terms.length < 1 || terms.length > 4) expected(`one to four ${what}`, terms, fail);
  const [first, second = first, third = first, fourth = second] = terms;
  return [first, second, third, fourth];
}

/** Percentages refer to the whole box, not to the rectangle being rounded. */
function takeRounding(terms: Term[], { width, height }: Size, fail: Fail): Partial<Region> {
  const horizontal = takeAfter('round', terms);
  if (!horizontal) return {};
  const vertical = takeAfter('/', horizontal) ?? horizontal;
  const radii = (values: Term[], whole: number): number[] =>
    fourValues(values, 'radii', fail).map((term) => extent(term, whole, fail));
  const xs = radii(horizontal, width);
  const ys = radii(vertical, height);
  return [...xs, ...ys].every((radius) => radius === xs[0])
    ? { round: xs[0] }
    : { cornerRadii: xs.map((x, corner) => [x, ys[corner]]) };
}

function boxBetween(top: number, right: number, bottom: number, left: number): Region {
  return { x: left, y: top, width: Math.max(right - left, 0), height: Math.max(bottom - top, 0) };
}

function rounded(parseBox: ShapeParser): ShapeParser {
  return (terms, size, fail) => {
    const rounding = takeRounding(terms, size, fail);
    return { ...parseBox(terms, size, fail), ...rounding };
  };
}

const parseXywh: ShapeParser = (terms, size, fail) => {
  if (terms.length !== 4) expected('x, y, width and height in xywh()', terms, fail);
  const [x, y, width, height] = terms;
  return {
    x: length(x, size.width, fail),
    y: length(y, size.height, fail),
    width: extent(width, size.width, fail),
    height: extent(height, size.height, fail),
  };
};

const parseInset: ShapeParser = (terms, { width, height }, fail) => {
  const [top, right, bottom, left] = fourValues(terms, 'insets', fail).map((term, side) =>
    length(term, side % 2 ? width : height, fail),
  );
  return boxBetween(top, width - right, height - bottom, left);
};

const parseRect: ShapeParser = (terms, { width, height }, fail) => {
  if (terms.length !== 4) expected('top, right, bottom and left in rect()', terms, fail);
  const [top = 0, right = width, bottom = height, left = 0] = terms.map((term, side) =>
    term.text === 'auto' ? undefined : length(term, side % 2 ? width : height, fail),
  );
  return boxBetween(top, right, bottom, left);
};

function ellipseAround([x, y]: Pair, radiusX: number, radiusY: number): Region {
  return { shape: 'ellipse', x: x - radiusX, y: y - radiusY, width: 2 * radiusX, height: 2 * radiusY };
}

/** A radius that is left out reaches the closest side. */
function pickerFor(radius: Term | undefined): typeof Math.min | undefined {
  return radius ? SIDE_PICKERS.get(radius.text) : Math.min;
}

const parseCircle: ShapeParser = (terms, size, fail) => {
  const center = takePosition(terms, size, fail);
  if (terms.length > 1) expected('one radius in circle()', terms, fail);
  const pick = pickerFor(terms[0]);
  const radius = pick
    ? pick(...sideDistances(center, size, pick))
    : extent(terms[0], Math.hypot(size.width, size.height) / Math.SQRT2, fail);
  return ellipseAround(center, radius, radius);
};

const parseEllipse: ShapeParser = (terms, size, fail) => {
  const center = takePosition(terms, size, fail);
  if (terms.length !== 0 && terms.length !== 2) expected('two radii in ellipse()', terms, fail);
  const [radiusX, radiusY] = [size.width, size.height].map((whole, axis) => {
    const pick = pickerFor(terms[axis]);
    return pick ? sideDistances(center, size, pick)[axis] : extent(terms[axis], whole, fail);
  });
  return ellipseAround(center, radiusX, radiusY);
};

const parsePolygon: ShapeParser = (terms, { width, height }, fail) => {
  if (terms.some((term) => term.text === 'round')) fail('"round" is not supported in polygon()');
  const items = splitAt(',', terms);
  const fillRule = FILL_RULES.find((rule) => items[0].length === 1 && items[0][0].text === rule);
  if (fillRule) items.shift();
  if (items.length < 3 || items.length > MAX_POLYGON_POINTS)
    fail(
      `polygon() takes 3 to ${MAX_POLYGON_POINTS} points with commas between them, but has ${items.length}`,
    );
  const polygon = items.map((point): Pair => {
    if (point.length !== 2) expected('a point, as x and y', point, fail);
    return [length(point[0], width, fail), length(point[1], height, fail)];
  });
  const xs = polygon.map(([x]) => x);
  const ys = polygon.map(([, y]) => y);
  return {
    ...boxBetween(Math.min(...ys), Math.max(...xs), Math.max(...ys), Math.min(...xs)),
    polygon,
    fillRule,
  };
};

const PARSERS = new Map([
  ['xywh', rounded(parseXywh)],
  ['inset', rounded(parseInset)],
  ['rect', rounded(parseRect)],
  ['circle', parseCircle],
  ['ellipse', parseEllipse],
  ['polygon', parsePolygon],
]);

function looksLikeFractions(terms: Term[]): boolean {
  const [geometry] = splitAt('round', terms);
  const numbers = geometry.filter(isNumeric).map((term) => bareNumber(term) ?? NaN);
  return numbers.every((value) => value >= 0 && value <= 1) && numbers.some((value) => value > 0);
}

function parseRegion(terms: Term[], size: Size, fail: Fail): PlacedRegion {
  const feather = takeAfter('feather', terms);
  const [shape, ...extra] = terms;
  const parse = PARSERS.get(shape?.name ?? '');
  if (!parse) {
    const shapes = 'xywh(), inset(), rect(), circle(), ellipse() or polygon()';
    if (shape?.name) fail(`${show(`${shape.name}()`)} is not supported; use ${shapes}`);
    expected(shapes, terms, fail);
  }
  if (extra.length) expected('a comma or "feather" after a shape', extra, fail);
  if (feather && feather.length !== 1) expected('one length after "feather"', feather, fail);
  if (parse !== parsePolygon && shape.inside.some((term) => term.text === ','))
    fail('spaces, not commas, part the values inside a shape');
  const region = parse([...shape.inside], size, fail);
  if (looksLikeFractions(shape.inside)) warnOfFractions();
  return {
    shape: 'rect',
    round: 0,
    ...region,
    feather: feather ? extent(feather[0], Math.min(size.width, size.height), fail) : 0,
  };
}

/** Parses comma-separated CSS shapes over a box of this size. Each shape may be followed by `feather <length>`. */
export function parseRegions(text: string, size: Size): PlacedRegion[] {
  const items = splitAt(',', readTerms('regions', text));
  const fail = failFor('regions', text);
  if (items.length > MAX_REGIONS) fail(`it has ${items.length} shapes, and the limit is ${MAX_REGIONS}`);
  return items.map((terms) => parseRegion(terms, size, fail));
}
