// A zone is a part of the image in which the range of a ramp's strength is known.
import { overlap } from '../boxes.js';
import { rampOffset, strengthAtOffset } from '../shapes/ramp.js';
import type { Axis, Box, Pair, Ramp, Size } from '../types.js';
import { wholeOf } from './plan.js';

export interface Zone extends Box {
  weakest: number;
  strongest: number;
}

/** Finer zones follow a slanted or round ramp more closely, but each row of them costs draws. */
const ZONES_ON_LONG_SIDE = 20;
const LEAST_ZONE_SIDE = 16;

/** The one axis along which a ramp changes, if there is one. */
export function slopeAxis(ramp: Ramp): Axis | undefined {
  if (ramp.type === 'radial') return undefined;
  const [x, y] = [0, 1].map((axis) => Math.abs(ramp.to[axis] - ramp.from[axis]));
  // The sine of a half turn is not quite 0.
  return Math.min(x, y) > 1e-12 * Math.max(x, y) ? undefined : x > y ? 0 : 1;
}

/** The least and the greatest offset along a ramp that the pixels of a box have. */
export function offsetsIn(ramp: Ramp, box: Box): Pair {
  const xs = [box.x + 0.5, box.x + box.width - 0.5];
  const ys = [box.y + 0.5, box.y + box.height - 0.5];
  if (ramp.type === 'radial') {
    xs.push(Math.min(Math.max(ramp.center[0], xs[0]), xs[1]));
    ys.push(Math.min(Math.max(ramp.center[1], ys[0]), ys[1]));
  }
  const offsets: number[] = [];
  for (const y of ys) for (const x of xs) offsets.push(rampOffset(ramp, x, y));
  return [Math.min(...offsets), Math.max(...offsets)];
}

export function zoneOf(ramp: Ramp, box: Box): Zone {
  const [first, last] = offsetsIn(ramp, box);
  const strengths = [strengthAtOffset(ramp, first), strengthAtOffset(ramp, last)];
  for (const { offset, strength } of ramp.stops)
    if (offset >= first && offset <= last) strengths.push(strength);
  // The spread comes last because V8 is many times slower otherwise, and a plan is made for every frame.
  return { weakest: Math.min(...strengths), strongest: Math.max(...strengths), ...box };
}

/** The image in zones, row by row. */
export function zonesOf(ramp: Ramp, size: Size): Zone[] {
  const side = Math.max(Math.ceil(Math.max(size.width, size.height) / ZONES_ON_LONG_SIDE), LEAST_ZONE_SIDE);
  const zones: Zone[] = [];
  for (let y = 0; y < size.height; y += side) {
    for (let x = 0; x < size.width; x += side)
      zones.push(zoneOf(ramp, overlap({ x, y, width: side, height: side }, wholeOf(size))));
  }
  return zones;
}

/** Merges adjacent zones into fewer boxes that cover the same pixels. */
export function joined(zones: Box[]): Box[] {
  const runs: Box[] = [];
  for (const { x, y, width, height } of zones) {
    const before = runs.at(-1);
    if (before?.y === y && before.x + before.width === x) before.width += width;
    else runs.push({ x, y, width, height });
  }
  const boxes: Box[] = [];
  for (const run of runs) {
    const above = boxes.find(
      (box) => box.x === run.x && box.width === run.width && box.y + box.height === run.y,
    );
    if (above) above.height += run.height;
    else boxes.push(run);
  }
  return boxes;
}
