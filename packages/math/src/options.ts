import { checkKeyword, isGiven, readInteger, readNumber, readPair } from './checks.js';
import { EDGES } from './edges.js';
import { BlurError, invalidOption } from './errors.js';
import { boxRadius, boxSigma } from './kernels/box.js';
import { MAX_BOX_PASSES, MAX_BOX_RADIUS, MAX_SIGMA, maxSigmaOf } from './limits.js';
import { checkResize } from './result-size.js';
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

/** A caller's options before validation. Each back end checks the type of its own maps. */
export type GivenOptions = { [Name in keyof BlurOptions | 'sigmaMap' | 'mask' | 'refineMask']?: unknown };

/** Valid options with every default filled in. They share no objects with the caller's options. */
export interface CheckedOptions {
  method: BlurMethod;
  sigma: Pair;
  edge: BlurEdge;
  light: BlurLight;
  /** `radius` and `passes` apply only to method `box`. */
  radius: Pair;
  passes: number;
  dither: boolean;
  ramp?: string | Ramp;
  regions?: string | PlacedRegion[];
  /** At least one side is set. `resultSize` computes a missing side. */
  resize?: Partial<Size>;
  hasSigmaMap: boolean;
  hasMask: boolean;
  refinesMask: boolean;
}

function checkLengths(name: string, value: unknown, max: number): Pair {
  if (Array.isArray(value)) return readPair(name, value, 0, max);
  const length = readNumber(name, value, 0, max);
  return [length, length];
}

function checkCombination(options: GivenOptions, method: BlurMethod, sigma: Pair): void {
  const given = (name: keyof GivenOptions): boolean => isGiven(options[name]);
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

/** Validates every option but `ramp` and `regions`, which are left out so that a caller need not load the CSS parser. */
export function checkPlainOptions(options: GivenOptions): CheckedOptions {
  const method = checkKeyword('method', options.method ?? 'gaussian', METHODS);
  const edge = checkKeyword('edge', options.edge ?? 'mirror', EDGES);
  const light = checkKeyword('light', options.light ?? 'gamma', LIGHTS);
  const dither = checkKeyword('dither', options.dither ?? false, [true, false]);
  const passes = readInteger('passes', options.passes ?? 3, 1, MAX_BOX_PASSES);
  let sigma = checkLengths('sigma', options.sigma ?? DEFAULT_SIGMA, MAX_SIGMA);
  checkCombination(options, method, sigma);

  let radius: Pair = [boxRadius(sigma[0], passes), boxRadius(sigma[1], passes)];
  if (isGiven(options.radius)) {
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
    resize: isGiven(options.resize) ? checkResize(options.resize) : undefined,
    hasSigmaMap: isGiven(options.sigmaMap),
    hasMask: isGiven(options.mask),
    refinesMask: checkKeyword('refineMask', options.refineMask ?? false, [true, false]),
  };
}

export function sigmaVaries(options: CheckedOptions): boolean {
  return options.hasSigmaMap || options.ramp !== undefined;
}

/** A uniform Gaussian can blur and resample in one step. Any other blur runs after the image has been resized. */
export function blursWhileResizing(options: CheckedOptions): boolean {
  const isGaussian = options.method === 'gaussian' || options.method === 'separable';
  return isGaussian && !sigmaVaries(options) && !options.hasMask && options.regions === undefined;
}
