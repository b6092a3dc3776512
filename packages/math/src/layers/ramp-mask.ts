import { overlap } from '../boxes.js';
import { rampOffset } from '../shapes/ramp.js';
import type { Box, Pair, Ramp, RampStop } from '../types.js';
import { black, boundsOf, cornersOf, percent, positionIn, radiiIn, tidy } from './css.js';

/** The ramp of a layer's opacity: 0 where the strength is at most `low`, and 1 from `high`. */
export function opacityRamp(ramp: Ramp, low: number, high: number): Ramp {
  const opacity = (strength: number): number => Math.min(Math.max((strength - low) / (high - low), 0), 1);
  const stops = ramp.stops.flatMap((stop, index): RampStop[] => {
    const before = ramp.stops[index - 1] ?? stop;
    const crossings = [low, high]
      .map((strength) => ({
        strength,
        share: (strength - before.strength) / (stop.strength - before.strength),
      }))
      .filter(({ share }) => share > 0 && share < 1)
      .sort((a, b) => a.share - b.share)
      .map(({ strength, share }) => ({
        offset: before.offset + share * (stop.offset - before.offset),
        strength,
      }));
    return [...crossings, stop].map(({ offset, strength }) => ({ offset, strength: opacity(strength) }));
  });
  const differs = (stop: RampStop, other?: RampStop): boolean => !!other && other.strength !== stop.strength;
  const needed = stops.filter(
    (stop, index) => differs(stop, stops[index - 1]) || differs(stop, stops[index + 1]),
  );
  return { ...ramp, stops: needed.length ? needed : stops.slice(0, 1) };
}

/** The bounds of the part of a box where an opacity ramp is above 0, or undefined if it is 0 throughout. */
export function extentOf(ramp: Ramp, box: Box): Box | undefined {
  const { stops } = ramp;
  const last = stops[stops.length - 1];
  if (!stops.some((stop) => stop.strength > 0)) return undefined;
  const [start, end] = [
    stops[0].strength > 0 ? -Infinity : stops[0].offset,
    last.strength > 0 ? Infinity : last.offset,
  ];
  if (ramp.type === 'radial') {
    const [x, y] = ramp.radius.map((radius) => radius * end);
    return end === Infinity
      ? box
      : overlap(box, { x: ramp.center[0] - x, y: ramp.center[1] - y, width: 2 * x, height: 2 * y });
  }
  // Collect the corners between offsets `start` and `end`, and the points where the box's sides cross those offsets.
  const corners = cornersOf(box);
  const points = corners.flatMap((corner, index): Pair[] => {
    const next = corners[(index + 1) % 4];
    const [here, there] = [rampOffset(ramp, ...corner), rampOffset(ramp, ...next)];
    const shares = [start, end]
      .map((limit) => (limit - here) / (there - here))
      .filter((share) => share > 0 && share < 1);
    const crossings = shares.map((share): Pair => [
      corner[0] + share * (next[0] - corner[0]),
      corner[1] + share * (next[1] - corner[1]),
    ]);
    return here >= start && here <= end ? [corner, ...crossings] : crossings;
  });
  return points.length ? boundsOf(points) : undefined;
}

/** Writes an opacity ramp as a layer's CSS mask. Returns undefined if the opacity is 1 throughout. */
export function rampMask(ramp: Ramp, layer: Box): string | undefined {
  if (ramp.stops.every((stop) => stop.strength === 1)) return undefined;
  const stops = ramp.stops.length > 1 ? ramp.stops : [ramp.stops[0], ramp.stops[0]];
  const listed = (place: (offset: number) => number): string =>
    stops.map(({ offset, strength }) => `${black(strength)} ${percent(place(offset))}`).join(', ');
  if (ramp.type === 'radial')
    return `radial-gradient(${radiiIn(layer, ...ramp.radius)} at ${positionIn(layer, ...ramp.center)}, ${listed((offset) => offset)})`;
  // A CSS gradient runs from the layer's first corner to its last.
  const offsets = cornersOf(layer).map((corner) => rampOffset(ramp, ...corner));
  const [first, last] = [Math.min(...offsets), Math.max(...offsets)];
  const degrees = (Math.atan2(ramp.to[0] - ramp.from[0], ramp.from[1] - ramp.to[1]) * 180) / Math.PI;
  return `linear-gradient(${tidy(degrees)}deg, ${listed((offset) => (offset - first) / (last - first))})`;
}
