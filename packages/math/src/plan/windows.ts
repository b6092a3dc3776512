// Works back from the windows of the last pass to the texels that each earlier pass has to write.
import { areaOf, overlaps, totalArea } from '../boxes.js';
import type { Axis, BlurEdge, Box, Size } from '../types.js';
import { centreOf } from './axis-weights.js';
import { clustered } from './clusters.js';
import { gatherReach } from './gather.js';
import { rewritten, wholeOf, type Plan } from './plan.js';
import {
  inputsOf,
  perAxis,
  sizeOf,
  type BoxPass,
  type Raster,
  type MeanPass,
  type Pass,
  type PatchworkPass,
} from './passes.js';

type Filter = Exclude<Pass, PatchworkPass>;

/** A back end may lengthen a Gaussian to this many pairs, to fit a shader that it has. */
export function mostPairsFor(pairs: number): number {
  return pairs + Math.min(Math.ceil(pairs / 10), 6);
}

/** Past this share a raster is written whole, so that it can be cached and a tile GPU need not load it. */
const NEARLY_ALL = 0.9;

/** Each window of a box takes dozens of draws, which cost about as much as this many pixels. */
const BOX_WINDOW_OVERHEAD = 2 ** 15;

/** How far from an output's centre a pass fetches, in texels of one of its inputs. */
export function fetchReach(pass: Filter, input: Raster, axis: Axis): number {
  switch (pass.kind) {
    case 'taps':
    case 'convert':
      return Math.max(0, ...(pass.taps ?? []).map((tap) => Math.abs(tap[axis])));
    case 'gauss':
      return axis === pass.axis ? mostPairsFor(pass.pairs) : 0;
    case 'graded':
      return axis === pass.axis ? pass.pairs : 0;
    case 'spline':
      return axis === pass.axis ? 2 : 0;
    case 'gather':
      return gatherReach(input.grids[axis]);
    case 'mip-blend':
    case 'composite':
      return 0;
    case 'box':
      return axis === pass.axis ? pass.passes * Math.ceil(pass.radius) : 0;
    case 'mean':
      return Math.ceil(Math.max(...pass.iterations));
    case 'effect':
      return Infinity;
  }
}

export function edgeOf(pass: Filter, input: Raster, axis: Axis): BlurEdge {
  if (pass.kind === 'gather' && input !== pass.input) return 'clamp';
  return (pass.kind === 'gauss' && pass.axis === axis && pass.fold) || pass.edges[axis];
}

/** The texels of an input that one window of a pass reads. */
function readBy(pass: Filter, window: Box, input: Raster, image: Size): Box {
  const [x, y] = perAxis((axis) => {
    const { origin, step, size } = input.grids[axis];
    const length = axis ? image.height : image.width;
    const first = axis ? window.y : window.x;
    const last = first + (axis ? window.height : window.width) - 1;
    // A filtered fetch touches the next texel too, if only with a weight of 0, which does not cancel a NaN.
    const reach = (fetchReach(pass, input, axis) + 1) * step;
    const [from, to] = [centreOf(pass.grids[axis], first) - reach, centreOf(pass.grids[axis], last) + reach];
    const edge = edgeOf(pass, input, axis);
    let [low, high] = [from, to];
    if (edge === 'repeat' && (from < 0 || to > length)) [low, high] = [-Infinity, Infinity];
    if (edge === 'mirror') {
      low = from < 0 || to > 2 * length ? -Infinity : Math.min(from, 2 * length - to);
      high = to > length || from < -length ? Infinity : Math.max(to, -from);
    }
    const texelAt = (position: number): number =>
      Math.min(Math.max(Math.floor((position - origin) / step), 0), size - 1);
    return { start: texelAt(low), length: texelAt(high) + 1 - texelAt(low) };
  });
  return { x: x.start, y: y.start, width: x.length, height: y.length };
}

/**
 * The part of the image that a box or mean pass processes for a window, as if that part were the whole image. The
 * errors at the part's cut sides do not reach the window.
 */
export function surroundingsOf(pass: BoxPass | MeanPass, window: Box): Box {
  return readBy(pass, window, pass.input, sizeOf(pass));
}

/** The pixels of work that a window of a pass stands for. */
function workIn(pass: Pass, window: Box): number {
  if (pass.kind === 'box') return areaOf(surroundingsOf(pass, window)) + BOX_WINDOW_OVERHEAD;
  if (pass.kind === 'mean') return areaOf(surroundingsOf(pass, window));
  // A coarse texel is cheap itself, but all the pixels under it have to be read.
  return areaOf(window) * pass.grids[0].step * pass.grids[1].step;
}

export function windowsOf(pass: Pass): Box[] {
  return pass.windows ?? [wholeOf(sizeOf(pass))];
}

/** The windows of a pass in which it reads this input. */
function windowsReading(pass: Filter, windows: Box[], input: Raster): Box[] {
  const zones = pass.kind === 'gather' && pass.levels.find(({ raster }) => raster === input)?.zones;
  return zones ? overlaps(windows, zones) : windows;
}

/** A copy of a plan in which each pass writes only the windows that later passes read. */
export function narrowedToWindows(plan: Plan): Plan {
  if (!plan.passes.some(({ windows }) => windows)) return plan;
  const wanted = new Map<Raster, Box[]>();
  const narrowed = new Map<Pass, Box[]>();
  for (const pass of [...plan.passes].reverse()) {
    const boxes = wanted.get(pass);
    const clusters = boxes && clustered(boxes, (box) => workIn(pass, box));
    if (clusters && totalArea(clusters) < NEARLY_ALL * pass.grids[0].size * pass.grids[1].size)
      narrowed.set(pass, clusters);
    const windows = narrowed.get(pass) ?? windowsOf(pass);
    if (pass.kind === 'patchwork') {
      for (const part of pass.parts) narrowed.set(part, overlaps(windowsOf(part), windows));
      continue;
    }
    for (const input of inputsOf(pass)) {
      const read = windowsReading(pass, windows, input).map((window) =>
        readBy(pass, window, input, sizeOf(plan.source)),
      );
      wanted.set(input, [...(wanted.get(input) ?? []), ...read]);
    }
  }
  // A raster that is written in part cannot serve another blur.
  return rewritten(plan, (pass, original) =>
    narrowed.has(original) ? { ...pass, windows: narrowed.get(original), reuseKey: undefined } : pass,
  );
}
