import type { CheckedOptions, Pair } from '@gpu-blur/math/internal';
import { BlurError } from '@gpu-blur/math/internal/errors.js';
import { boxSigma } from '@gpu-blur/math/internal/kernels/box.js';
import { checkPlainOptions } from '@gpu-blur/math/internal/options.js';
import { hasShapes, toPair } from '../settings/values.js';
import type { StyleSnapshot } from './snapshot.js';

/** HTML under an even blur needs no more than its cover. */
export function needsPainter({ content, settings }: StyleSnapshot): boolean {
  return !!content.media || hasShapes(settings) || settings.isChecking;
}

/** The settings as options in CSS pixels. Throws on a combination that makes no sense. */
export function optionsOf({ settings, sigma }: StyleSnapshot): CheckedOptions {
  const { method, edge, light, passes, radius, dither, ramp, regions, spill } = settings;
  if (spill && edge !== 'mirror' && edge !== 'transparent')
    throw new BlurError('invalid-option', `spill cannot be combined with edge ${edge}.`);
  const maps = { sigmaMap: settings.sigmaMap || undefined, mask: settings.mask || undefined };
  const strength = radius === undefined ? { sigma } : { radius };
  // The shapes were checked when they were set.
  const shapes = { ramp, regions } as Pick<CheckedOptions, 'ramp' | 'regions'>;
  return {
    ...checkPlainOptions({ method, edge, light, passes, dither, ramp, ...maps, ...strength }),
    ...shapes,
  };
}

/** The sigma that is asked for, also where a box radius gives it. */
export function wantedSigma({ settings: { radius, passes, method }, sigma }: StyleSnapshot): Pair {
  if (radius === undefined || method !== 'box') return sigma;
  const [x, y] = toPair(radius).map((length) => boxSigma(length, passes));
  return [x, y];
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
    'a sigma for each axis': sigma[0] !== sigma[1] && !honours.axes,
    method: method !== 'gaussian' && method !== 'separable',
    edge: edge === 'clamp' || edge === 'repeat',
    light: light !== 'gamma',
    dither,
    'sigma-map': hasSigmaMap,
    mask: hasMask,
    ramp: ramp !== undefined && !honours.shapes,
    regions: regions !== undefined && !honours.shapes,
  };
  return Object.keys(given).filter((name) => given[name as keyof typeof given]);
}
