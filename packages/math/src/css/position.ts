import type { Pair, Size } from '../types.js';
import { expected, takeAfter, type Fail, type Term } from './terms.js';
import { length } from './values.js';

/** One axis of a position: a keyword, a length, or a side with an offset inwards from that side. */
interface Coordinate {
  anchor?: Term;
  inwards?: Term;
}

const FRACTION_AT = new Map([
  ['left', 0],
  ['top', 0],
  ['center', 0.5],
  ['right', 1],
  ['bottom', 1],
]);

const isHorizontal = ({ anchor }: Coordinate): boolean => anchor?.text === 'left' || anchor?.text === 'right';
const isVertical = ({ anchor }: Coordinate): boolean => anchor?.text === 'top' || anchor?.text === 'bottom';

function resolve({ anchor, inwards }: Coordinate, whole: number, fail: Fail): number {
  if (!anchor) return whole / 2;
  const fraction = FRACTION_AT.get(anchor.text);
  if (fraction === undefined) return length(anchor, whole, fail);
  const offset = inwards ? length(inwards, whole, fail) : 0;
  return fraction === 1 ? whole - offset : fraction * whole + offset;
}

/** Removes `at <position>` from the end of `terms` and returns the point, which defaults to the centre. */
export function takePosition(terms: Term[], size: Size, fail: Fail): Pair {
  const values = takeAfter('at', terms);
  return values ? position(values, size, fail) : [size.width / 2, size.height / 2];
}

/** The point that a CSS position names in a box of this size. */
export function position(values: Term[], { width, height }: Size, fail: Fail): Pair {
  const hasOffsets = values.length === 4;
  let x: Coordinate = { anchor: values[0], inwards: hasOffsets ? values[1] : undefined };
  let y: Coordinate = { anchor: values[hasOffsets ? 2 : 1], inwards: values[3] };
  if (isVertical(x) || isHorizontal(y)) [x, y] = [y, x];
  const fits = hasOffsets
    ? isHorizontal(x) && isVertical(y)
    : (values.length === 1 || values.length === 2) && !isVertical(x) && !isHorizontal(y);
  if (!fits) expected('a position such as "30% top" or "right 8px bottom 8px"', values, fail);
  return [resolve(x, width, fail), resolve(y, height, fail)];
}

/** How far the closest or the farthest side of the box is from a point, on each axis. */
export function sideDistances([x, y]: Pair, { width, height }: Size, pick: typeof Math.min): Pair {
  return [pick(Math.abs(x), Math.abs(width - x)), pick(Math.abs(y), Math.abs(height - y))];
}
