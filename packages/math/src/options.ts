import { checkInteger, checkKeyword, checkNumber, checkObject, checkPair } from './checks.js';
import { EDGES } from './edges.js';
import { BlurError, invalidOption } from './errors.js';
import { boxRadius, boxSigma } from './kernels/box.js';
import { MAX_BOX_PASSES, MAX_BOX_RADIUS, MAX_PIXELS, MAX_SIDE, MAX_SIGMA, maxSigmaOf } from './limits.js';
import type {
  BlurEdge,
  BlurLight,
  BlurMethod,
  BlurOptions,
  Pair,
  PlacedRegion,
  Ramp,
  Size,
} from './types.js';

export const DEFAULT_SIGMA = 6;
export const METHODS: readonly BlurMethod[] = ['gaussian', 'separable', 'box', 'mipmap', 'mean'];
export const LIGHTS: readonly BlurLight[] = ['gamma', 'linear'];

/** Options with pictures in them. What counts as a picture is up to the back end. */
export interface OptionsWithMaps<Picture = unknown> extends BlurOptions {
  sigmaMap?: Picture;
  mask?: Picture;
}

/** Valid options with every default filled in. Shares nothing with the caller's object. */
export interface CheckedOptions {
  method: BlurMethod;
  sigma: Pair;
  edge: BlurEdge;
  light: BlurLight;
  /** Means something for `box` alone, as does `passes`. */
  radius: Pair;
  passes: number;
  dither: boolean;
  ramp?: string | Ramp;
  regions?: string | PlacedRegion[];
  resize?: Size;
  hasSigmaMap: boolean;
  hasMask: boolean;
}

function checkLengths(name: string, value: unknown, max: number): Pair {
  if (Array.isArray(value)) return checkPair(name, value, 0, max);
  const length = checkNumber(name, value, 0, max);
  return [length, length];
}

function checkResize(value: unknown): Size {
  const given = checkObject('resize', value, '{ width, height }');
  const width = checkInteger('resize.width', given.width, 1, MAX_SIDE);
  const height = checkInteger('resize.height', given.height, 1, MAX_SIDE);
  if (width * height > MAX_PIXELS)
    throw invalidOption('resize', [width, height], `at most ${MAX_PIXELS} pixels in all`);
  return { width, height };
}

function checkCombination(options: OptionsWithMaps, method: BlurMethod, sigma: Pair): void {
  const given = (name: keyof OptionsWithMaps): boolean => options[name] !== undefined;
  const refuse = (message: string): never => {
    throw new BlurError('invalid-option', message);
  };
  for (const name of ['radius', 'passes'] as const) {
    if (given(name) && method !== 'box')
      refuse(`${name} belongs to method box, but method is ${method}. Use sigma.`);
  }
  for (const name of ['sigmaMap', 'ramp'] as const) {
    if (given(name) && method !== 'gaussian' && method !== 'mipmap') {
      refuse(`${name} needs method gaussian or mipmap, but method is ${method}.`);
    }
  }
  if (given('sigma') && given('radius')) refuse('Give sigma or radius, not both.');
  if (given('sigmaMap') && given('ramp')) refuse('Give sigmaMap or ramp, not both.');

  const limit = maxSigmaOf(method);
  const refuseSigma = (allowed: string): never =>
    refuse(
      `${invalidOption('sigma', options.sigma, `${allowed} for method ${method}`).message} Use method gaussian.`,
    );
  if (Math.max(...sigma) > limit) refuseSigma(`at most ${limit}`);
  if (method === 'mipmap' && sigma[0] !== sigma[1]) refuseSigma('the same on both axes');
}

/** Checks all but what is inside a ramp or regions, and leaves those out. So it needs no parser. */
export function checkPlainOptions(options: OptionsWithMaps): CheckedOptions {
  const { method = 'gaussian', edge = 'mirror', light = 'gamma', passes = 3, dither = false } = options;
  checkKeyword('method', method, METHODS);
  checkKeyword('edge', edge, EDGES);
  checkKeyword('light', light, LIGHTS);
  checkKeyword('dither', dither, [true, false]);
  checkInteger('passes', passes, 1, MAX_BOX_PASSES);
  let sigma = checkLengths('sigma', options.sigma === undefined ? DEFAULT_SIGMA : options.sigma, MAX_SIGMA);
  checkCombination(options, method, sigma);

  let radius: Pair = [boxRadius(sigma[0], passes), boxRadius(sigma[1], passes)];
  if (options.radius !== undefined) {
    radius = checkLengths('radius', options.radius, MAX_BOX_RADIUS);
    sigma = [boxSigma(radius[0], passes), boxSigma(radius[1], passes)];
  }
  return {
    method,
    sigma,
    edge,
    light,
    radius,
    passes,
    dither,
    resize: options.resize === undefined ? undefined : checkResize(options.resize),
    hasSigmaMap: options.sigmaMap !== undefined,
    hasMask: options.mask !== undefined,
  };
}

export function sigmaVaries(options: CheckedOptions): boolean {
  return options.hasSigmaMap || options.ramp !== undefined;
}

/** One Gaussian can both blur and resample. Any other blur is made after the picture has its new size. */
export function blursWhileResizing(options: CheckedOptions): boolean {
  const isGaussian = options.method === 'gaussian' || options.method === 'separable';
  return isGaussian && !sigmaVaries(options) && !options.hasMask && options.regions === undefined;
}
