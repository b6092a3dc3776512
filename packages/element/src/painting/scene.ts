import type { BlurOptions, Size } from '@gpu-blur/math';
import {
  maxSigmaOf,
  perAxis,
  placeShapes,
  transformShapes,
  type CheckedOptions,
} from '@gpu-blur/math/internal';
import type { Fit } from '../geometry.js';
import type { Box } from '../types.js';
import type { Drawable } from './pictures.js';
import { MAX_CANVAS_PIXELS } from './stage.js';

/** The picture to blur, in the pixels in which it is blurred. */
export interface Staging extends Size {
  /** Where the whole source lies. */
  picture: Box;
  /** With `spill`: the rounded box to which the source is cut. */
  clip?: Box & { radii: DOMPointInit[] };
  /** The source is used as it is. */
  direct: boolean;
  colorSpace: PredefinedColorSpace;
}

/** One blur, as plain data: two equal scenes of the same source give the same picture. */
export interface Scene {
  staging: Staging;
  options: BlurOptions;
  /** What the staged picture covers, in CSS pixels of the source's border box. */
  area: Box;
}

export interface SceneRequest {
  source: Drawable;
  fit: Fit;
  /** In the host's CSS pixels. */
  options: CheckedOptions;
  /** The box over which ramps and regions are laid, in the source's border box. */
  shapeBox: Box;
  /** Host pixels for each of the source's. */
  zoom: number;
  /** The corner radii of the source, if the blur is to spill. */
  spill?: DOMPointInit[];
  colorSpace: PredefinedColorSpace;
}

/** Past this many sigmas, under a fiftieth of a level is left. */
const SPILL_SIGMAS = 3.8;

/** A spill margin is a multiple of this, so that an animated sigma seldom has to stage anew. */
const SPILL_GRAIN = 32;

const MAX_SIDE = 8192;

export function describeScene({
  source,
  fit,
  options,
  shapeBox,
  zoom,
  spill,
  colorSpace,
}: SceneRequest): Scene {
  const { visible } = fit;
  const sigma = perAxis((axis) => options.sigma[axis] / zoom);
  const margin = perAxis((axis) =>
    spill ? SPILL_GRAIN * Math.ceil((SPILL_SIGMAS * sigma[axis]) / SPILL_GRAIN) : 0,
  );
  const area = {
    x: visible.x - margin[0],
    y: visible.y - margin[1],
    width: visible.width + 2 * margin[0],
    height: visible.height + 2 * margin[1],
  };

  const sigmaLimit = maxSigmaOf(options.method);
  const mostDensity = Math.min(
    sigmaLimit / Math.max(...sigma),
    ((0.99 * MAX_CANVAS_PIXELS) / (area.width * area.height)) ** 0.5,
    MAX_SIDE / Math.max(area.width, area.height),
  );
  const density = Math.min(devicePixelRatio * zoom, mostDensity);
  // A video that is shown whole, and not much smaller than it is, is blurred without a copy.
  const ownDensity = source.width / area.width;
  const direct =
    source.image instanceof HTMLVideoElement &&
    Math.abs(area.width - fit.picture.width) + Math.abs(area.height - fit.picture.height) < 0.01 &&
    Math.abs(source.height / area.height / ownDensity - 1) < 0.01 &&
    ownDensity <= Math.min(1.5 * density, mostDensity) &&
    (ownDensity >= density || ownDensity * Math.min(...sigma) >= 3);
  const [width, height] = direct
    ? [source.width, source.height]
    : [area.width, area.height].map((side) => Math.max(Math.round(side * density), 1));

  const scale = [width / area.width, height / area.height];
  const evenScale = direct ? ownDensity : density;
  const toPixels = (box: Box): Box => ({
    x: (box.x - area.x) * scale[0],
    y: (box.y - area.y) * scale[1],
    width: box.width * scale[0],
    height: box.height * scale[1],
  });
  const shapes = placeShapes(options, { width: shapeBox.width * zoom, height: shapeBox.height * zoom });
  const shapeCorner = toPixels(shapeBox);
  const { ramp, regions } = transformShapes(shapes, {
    scale: perAxis((axis) => scale[axis] / zoom),
    offset: [shapeCorner.x, shapeCorner.y],
  });
  const radii = spill?.map(({ x = 0, y = 0 }) => ({ x: x * scale[0], y: y * scale[1] }));

  return {
    area,
    staging: {
      width,
      height,
      picture: toPixels(fit.picture),
      clip: radii && { ...toPixels(visible), radii },
      direct,
      colorSpace,
    },
    options: {
      sigma: perAxis((axis) => Math.min(sigma[axis] * evenScale, sigmaLimit)),
      method: options.method,
      edge: spill ? 'transparent' : options.edge,
      light: options.light,
      dither: options.dither,
      passes: options.method === 'box' ? options.passes : undefined,
      ramp,
      regions,
    },
  };
}
