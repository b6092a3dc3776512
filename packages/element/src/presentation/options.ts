import type { CheckedOptions, Pair } from '@gpu-blur/math/internal';
import { BlurError } from '@gpu-blur/math/internal/errors.js';
import { boxSigma } from '@gpu-blur/math/internal/kernels/box.js';
import {
  BLOCK_SIDE_PER_SIGMA,
  checkPlainOptions,
  effectOf,
  RADIUS_PER_SIGMA,
} from '@gpu-blur/math/internal/options.js';
import { hasShapes, toPair, type Lengths } from '../settings/values.js';
import type { StyleSnapshot } from './snapshot.js';

/** HTML under an even blur needs no more than its cover. */
export function needsPainter({ content, settings }: StyleSnapshot): boolean {
  return !!content.media || hasShapes(settings) || settings.isChecking;
}

/** The settings as options in CSS pixels. Throws on a combination that makes no sense. */
export function optionsOf({ settings, sigma }: StyleSnapshot): CheckedOptions {
  const {
    method,
    edge,
    light,
    passes,
    radius,
    blockSize,
    angle,
    highlights,
    center,
    dither,
    ramp,
    regions,
    spill,
  } = settings;
  if (spill && edge !== 'mirror' && edge !== 'transparent')
    throw new BlurError('invalid-option', `spill cannot be combined with edge ${edge}.`);
  const maps = { sigmaMap: settings.sigmaMap || undefined, mask: settings.mask || undefined };
  const strength = radius === undefined && blockSize === undefined ? { sigma } : { radius, blockSize };
  // The shapes were checked when they were set.
  const shapes = { ramp, regions } as Pick<CheckedOptions, 'ramp' | 'regions'>;
  return {
    ...checkPlainOptions({
      method,
      edge,
      light,
      passes,
      angle,
      highlights,
      center,
      dither,
      ramp,
      ...maps,
      ...strength,
    }),
    ...shapes,
  };
}

/** The sigma of the CSS blur that stands in for a blur. For an effect it is even, and errs towards more. */
export function standInSigma(options: Pick<CheckedOptions, 'method' | 'angle' | 'sigma'>): Pair {
  const strongest = Math.max(...options.sigma);
  return effectOf(options) ? [strongest, strongest] : options.sigma;
}

function givenSigma({ settings: { radius, blockSize, passes, method }, sigma }: StyleSnapshot): Pair {
  const from = (lengths: Lengths, sigmaOf: (length: number) => number): Pair => [
    sigmaOf(toPair(lengths)[0]),
    sigmaOf(toPair(lengths)[1]),
  ];
  if (method === 'box' && radius !== undefined) return from(radius, (length) => boxSigma(length, passes));
  if (method === 'lens' && radius !== undefined) return from(radius, (length) => length / RADIUS_PER_SIGMA);
  if (method === 'pixelate' && blockSize !== undefined)
    return from(blockSize, (side) => side / BLOCK_SIDE_PER_SIGMA);
  return sigma;
}

/** The sigma that is asked for, also where a radius or a block size gives it. */
export function wantedSigma(style: StyleSnapshot): Pair {
  return standInSigma({ ...style.settings, sigma: givenSigma(style) });
}

/** What CSS makes of a sigma. Only on HTML may the two differ. */
export function coverSigma([x, y]: Pair, { content, hasSvgFilters }: StyleSnapshot): Pair {
  const isHtml = content.kind === 'inline' || content.kind === 'block';
  return hasSvgFilters && isHtml ? [x, y] : [Math.max(x, y), Math.max(x, y)];
}

/** The options that a CSS blur leaves out. */
export function ignoredByCss(options: CheckedOptions, honours: { axes: boolean; shapes: boolean }): string[] {
  const { sigma, method, edge, light, dither, hasSigmaMap, hasMask, ramp, regions } = options;
  const given = {
    // An angle implies a sigma for each axis, and one warning is enough.
    'a sigma for each axis': sigma[0] !== sigma[1] && !honours.axes && options.angle === undefined,
    method: method !== 'gaussian' && method !== 'separable',
    angle: options.angle !== undefined,
    edge: edge === 'clamp' || edge === 'repeat',
    light: light !== 'gamma' && method !== 'lens',
    dither,
    'sigma-map': hasSigmaMap,
    mask: hasMask,
    ramp: ramp !== undefined && !honours.shapes,
    regions: regions !== undefined && !honours.shapes,
  };
  return Object.keys(given).filter((name) => given[name as keyof typeof given]);
}
