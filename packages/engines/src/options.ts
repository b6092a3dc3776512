import { BlurError, type BlurEdge, type BlurLight, type BlurOptions } from '@gpu-blur/math';
import { anchorsOf, checkOptions, placeShapes, transformShapes, type Box } from '@gpu-blur/math/internal';

/** The options of a pass or filter, which are also its properties. Lengths are in CSS pixels, at any pixel ratio. */
export interface EngineOptions<Texture> extends Omit<BlurOptions, 'resize'> {
  /** Default `mirror` in three.js and postprocessing. Default `transparent` in Pixi, so that the blur spreads past the object. */
  edge?: BlurEdge;
  /**
   * Default `linear` in three.js and postprocessing, whose composers hold linear light. Default `gamma` in Pixi, and
   * in three.js after an `OutputPass` or with `encoded`.
   */
  light?: BlurLight;
  /** Stretched over the image; its red channel scales sigma at each pixel. */
  sigmaMap?: Texture;
  /** Stretched over the image; where its red is 1 the image stays sharp and does not bleed. */
  mask?: Texture;
}

const OPTION_NAMES = [
  'sigma',
  'method',
  'edge',
  'light',
  'passes',
  'radius',
  'angle',
  'highlights',
  'center',
  'blockSize',
  'dither',
  'ramp',
  'regions',
  'sigmaMap',
  'mask',
] as const;

/** Picks the blur options from an object's properties, turning null into undefined. */
export function optionsOf<Texture>(owner: EngineOptions<Texture>): EngineOptions<Texture> {
  return Object.fromEntries(OPTION_NAMES.map((name) => [name, owner[name] ?? undefined]));
}

/** Validates a constructor's options, so that a bad option throws where it was written. */
export function checkedOptionsOf<Texture>(options: EngineOptions<Texture>): EngineOptions<Texture> {
  if (checkOptions(options).resize)
    throw new BlurError(
      'invalid-option',
      'resize is no option of a pass or filter: the engine sets its size.',
    );
  return optionsOf(options);
}

/** Converts options from CSS pixels to texels. `image` is the image's box in its texture. Maps are left out. */
export function inTexels(options: EngineOptions<unknown>, image: Box, pixelRatio: number): BlurOptions {
  const checked = checkOptions(options);
  const { method, sigma, edge, light, dither } = checked;
  const size = { width: image.width / pixelRatio, height: image.height / pixelRatio };
  const shapes = placeShapes(checked, size);
  // The renderers measure the centre from the corner of the image's box themselves.
  const [x, y] = anchorsOf(checked, size).center;
  return {
    method,
    sigma: [sigma[0] * pixelRatio, sigma[1] * pixelRatio],
    passes: options.passes,
    angle: options.angle,
    highlights: options.highlights,
    center: checked.center === undefined ? undefined : [x * pixelRatio, y * pixelRatio],
    edge,
    light,
    dither,
    ...transformShapes(shapes, { scale: [pixelRatio, pixelRatio], offset: [image.x, image.y] }),
  };
}

/** Texels per CSS pixel. A buffer can have its own pixel ratio, and is then stretched over the canvas. */
export function pixelRatioOf(canvasWidth: number, canvasRatio: number, bufferWidth: number): number {
  return !canvasWidth || Math.abs(canvasWidth * canvasRatio - bufferWidth) < 1
    ? canvasRatio
    : bufferWidth / canvasWidth;
}
