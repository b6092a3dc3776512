import { checkKeyword, checkList, checkObject, readNumber, readPair } from '../checks.js';
import { invalidOption } from '../errors.js';
import { MAX_RAMP_STOPS, MIN_RAMP_RADIUS } from '../limits.js';
import type { Ramp, RampStop } from '../types.js';
import { warnOfUnknownKeys, type KnownKeys } from '../unknown-keys.js';
import { parseRamp } from './parse-ramp.js';

const STOP_KEYS: KnownKeys = { owner: "a ramp's stop", keys: ['offset', 'strength'] };
const RAMP_KEYS: Record<Ramp['type'], KnownKeys> = {
  linear: { owner: 'a linear ramp', keys: ['type', 'from', 'to', 'stops'] },
  radial: { owner: 'a radial ramp', keys: ['type', 'center', 'radius', 'stops'] },
};

function checkStops(stops: unknown): RampStop[] {
  let previous = -Infinity;
  return checkList('ramp.stops', stops, 2, MAX_RAMP_STOPS, 'stops').map((stop, index) => {
    const name = `ramp.stops[${index}]`;
    const given = checkObject(name, stop, '{ offset, strength }');
    warnOfUnknownKeys(given, STOP_KEYS);
    const { offset, strength } = given;
    previous = readNumber(`${name}.offset`, offset, previous);
    return { offset: previous, strength: readNumber(`${name}.strength`, strength, 0, 1) };
  });
}

/** Text is parsed here only to report errors early. It is kept as text, since percentages need the image's size. */
export function checkRamp(value: unknown): string | Ramp {
  if (typeof value === 'string') {
    parseRamp(value, { width: 1, height: 1 });
    return value;
  }
  const ramp = checkObject('ramp', value, 'a gradient, as a string or an object');
  const type = checkKeyword('ramp.type', ramp.type, ['linear', 'radial'] as const);
  warnOfUnknownKeys(ramp, RAMP_KEYS[type]);
  const stops = checkStops(ramp.stops);
  if (type === 'radial') {
    return {
      type,
      center: readPair('ramp.center', ramp.center),
      radius: readPair('ramp.radius', ramp.radius, MIN_RAMP_RADIUS),
      stops,
    };
  }
  const from = readPair('ramp.from', ramp.from);
  const to = readPair('ramp.to', ramp.to);
  if (from[0] === to[0] && from[1] === to[1])
    throw invalidOption('ramp.to', to, 'another point than ramp.from');
  return { type, from, to, stops };
}

/** How far along a ramp a point is. The centre of the top left pixel is (0.5, 0.5). */
export function rampOffset(ramp: Ramp, x: number, y: number): number {
  if (ramp.type === 'radial')
    return Math.sqrt(
      ((x - ramp.center[0]) / ramp.radius[0]) ** 2 + ((y - ramp.center[1]) / ramp.radius[1]) ** 2,
    );
  const alongX = ramp.to[0] - ramp.from[0];
  const alongY = ramp.to[1] - ramp.from[1];
  return ((x - ramp.from[0]) * alongX + (y - ramp.from[1]) * alongY) / (alongX * alongX + alongY * alongY);
}

export function strengthAtOffset(ramp: Ramp, offset: number): number {
  let before = ramp.stops[0];
  if (offset < before.offset) return before.strength;
  for (const stop of ramp.stops) {
    if (offset < stop.offset) {
      return (
        before.strength +
        ((stop.strength - before.strength) * (offset - before.offset)) / (stop.offset - before.offset)
      );
    }
    before = stop;
  }
  return before.strength;
}

/**
 * Returns a function that writes the strengths of the points at `xs` in a row. They equal those of `rampStrength`, but
 * each column's part of the offset is computed once.
 */
export function rampAlongRows(ramp: Ramp, xs: Float64Array): (y: number, strengths: Float32Array) => void {
  if (ramp.type === 'radial') {
    const squares = xs.map((x) => ((x - ramp.center[0]) / ramp.radius[0]) ** 2);
    return (y, strengths) => {
      const square = ((y - ramp.center[1]) / ramp.radius[1]) ** 2;
      for (let at = 0; at < xs.length; at++)
        strengths[at] = strengthAtOffset(ramp, Math.sqrt(squares[at] + square));
    };
  }
  const [alongX, alongY] = [ramp.to[0] - ramp.from[0], ramp.to[1] - ramp.from[1]];
  const products = xs.map((x) => (x - ramp.from[0]) * alongX);
  const squaredLength = alongX * alongX + alongY * alongY;
  return (y, strengths) => {
    const product = (y - ramp.from[1]) * alongY;
    for (let at = 0; at < xs.length; at++)
      strengths[at] = strengthAtOffset(ramp, (products[at] + product) / squaredLength);
  };
}

/** The factor on sigma at a point. */
export function rampStrength(ramp: Ramp, x: number, y: number): number {
  return strengthAtOffset(ramp, rampOffset(ramp, x, y));
}
