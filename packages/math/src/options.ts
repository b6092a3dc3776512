import { checkKeyword, isGiven, readInteger, readNumber, readPair } from './checks.js';
import { EDGES } from './edges.js';
import { BlurError, invalidOption } from './errors.js';
import { boxRadius, boxSigma } from './kernels/box.js';
import {
  MAX_ANGLE,
  MAX_BOX_PASSES,
  MAX_BOX_RADIUS,
  MAX_CENTER_OFFSET,
  MAX_SIDE,
  MAX_SIGMA,
  maxSigmaOf,
} from './limits.js';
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
export const METHODS: readonly BlurMethod[] = [
  'gaussian',
  'separable',
  'box',
  'mipmap',
  'mean',
  'lens',
  'zoom',
  'spin',
  'pixelate',
];
export const LIGHTS: readonly BlurLight[] = ['gamma', 'linear'];

/** A disc of radius r has a deviation of r / 2 on each axis, and a block of side b has b / √12. */
export const RADIUS_PER_SIGMA = 2;
export const BLOCK_SIDE_PER_SIGMA = 3.4641016151377544;

/** The options that only some methods take. */
export const METHODS_TAKING = {
  radius: ['box', 'lens'],
  passes: ['box'],
  angle: ['gaussian'],
  highlights: ['lens'],
  center: ['zoom', 'spin'],
  blockSize: ['pixelate'],
} satisfies Record<string, BlurMethod[]>;

/** The points from which an effect is laid out, in pixels. They move with the image when it is scaled or flipped. */
export interface Anchors {
  /** Blocks are counted from here. */
  topLeft: Pair;
  bottomRight: Pair;
  center: Pair;
}

/** A caller's options before validation. Each back end checks the type of its own maps. */
export type GivenOptions = { [Name in keyof BlurOptions | 'sigmaMap' | 'mask' | 'refineMask']?: unknown };

/** Valid options with every default filled in. They share no objects with the caller's options. */
export interface CheckedOptions {
  method: BlurMethod;
  /** Also where the caller gave a radius or a block size. */
  sigma: Pair;
  edge: BlurEdge;
  light: BlurLight;
  /** `radius` and `passes` apply only to method `box`. */
  radius: Pair;
  passes: number;
  angle?: number;
  highlights: number;
  center?: string | Pair;
  /** Set once `center` has been placed on an image. It then takes the place of `center`. */
  anchors?: Anchors;
  dither: boolean;
  ramp?: string | Ramp;
  regions?: string | PlacedRegion[];
  /** At least one side is set. `resultSize` computes a missing side. */
  resize?: Partial<Size>;
  hasSigmaMap: boolean;
  hasMask: boolean;
  refinesMask: boolean;
}

function checkLengths(name: string, value: unknown, max: number, min = 0): Pair {
  if (Array.isArray(value)) return readPair(name, value, min, max);
  const length = readNumber(name, value, min, max);
  return [length, length];
}

function checkCombination(options: GivenOptions, method: BlurMethod, sigma: Pair): void {
  const given = (name: keyof GivenOptions): boolean => isGiven(options[name]);
  const refuse = (message: string): never => {
    throw new BlurError('invalid-option', message);
  };
  for (const [name, owners] of Object.entries<BlurMethod[]>(METHODS_TAKING)) {
    if (!given(name as keyof GivenOptions) || owners.includes(method)) continue;
    const advice = ['radius', 'passes', 'blockSize'].includes(name) ? ' Use sigma.' : '';
    refuse(`${name} belongs to method ${owners.join(' or ')}, but method is ${method}.${advice}`);
  }
  for (const name of ['sigmaMap', 'ramp'] as const) {
    if (given(name) && method !== 'gaussian' && method !== 'mipmap') {
      refuse(`${name} needs method gaussian or mipmap, but method is ${method}.`);
    }
    if (given(name) && given('angle')) refuse(`${name} cannot be combined with angle.`);
  }
  for (const name of ['radius', 'blockSize'] as const) {
    if (given('sigma') && given(name)) refuse(`Give sigma or ${name}, not both.`);
  }
  if (given('sigmaMap') && given('ramp')) refuse('Give sigmaMap or ramp, not both.');

  const limit = maxSigmaOf(method);
  const refuseSigma = (allowed: string): never =>
    refuse(
      `${invalidOption('sigma', options.sigma, `${allowed} for method ${method}`).message} Use method gaussian.`,
    );
  if (Math.max(...sigma) > limit) refuseSigma(`at most ${limit}`);
  if (['mipmap', 'zoom', 'spin'].includes(method) && sigma[0] !== sigma[1])
    refuseSigma('the same on both axes');
}

/** The sigma of whole blocks, whose size is given or else follows from the given sigma. */
function pixelateSigma(blockSize: unknown, sigma: Pair): Pair {
  const sides = isGiven(blockSize)
    ? checkLengths('blockSize', blockSize, MAX_SIDE, 1)
    : sigma.map((each) => each && Math.max(Math.round(each * BLOCK_SIDE_PER_SIGMA), 1));
  if (!sides.every(Number.isInteger))
    throw invalidOption('blockSize', blockSize, `a whole number from 1 to ${MAX_SIDE}`);
  return [sides[0] / BLOCK_SIDE_PER_SIGMA, sides[1] / BLOCK_SIDE_PER_SIGMA];
}

/** Text is left for the CSS parser. */
function checkCenter(center: unknown): CheckedOptions['center'] {
  if (!isGiven(center) || typeof center === 'string') return center ?? undefined;
  if (!Array.isArray(center))
    throw invalidOption('center', center, 'a CSS position such as "50% 40%", or a pair [x, y]');
  return readPair('center', center, -MAX_CENTER_OFFSET, MAX_CENTER_OFFSET);
}

/** A real lens mixes light, and its discs show only in linear light. */
export function defaultLight(method: BlurMethod): BlurLight {
  return method === 'lens' ? 'linear' : 'gamma';
}

/** Validates every option but `ramp` and `regions`, which are left out so that a caller need not load the CSS parser. */
export function checkPlainOptions(options: GivenOptions): CheckedOptions {
  const method = checkKeyword('method', options.method ?? 'gaussian', METHODS);
  const edge = checkKeyword('edge', options.edge ?? 'mirror', EDGES);
  const light = checkKeyword('light', options.light ?? defaultLight(method), LIGHTS);
  const dither = checkKeyword('dither', options.dither ?? false, [true, false]);
  const passes = readInteger('passes', options.passes ?? 3, 1, MAX_BOX_PASSES);
  let sigma = checkLengths('sigma', options.sigma ?? DEFAULT_SIGMA, MAX_SIGMA);
  checkCombination(options, method, sigma);

  let radius: Pair = [boxRadius(sigma[0], passes), boxRadius(sigma[1], passes)];
  if (isGiven(options.radius)) {
    radius = checkLengths('radius', options.radius, MAX_BOX_RADIUS);
    const sigmaOf = (length: number): number =>
      method === 'lens' ? length / RADIUS_PER_SIGMA : boxSigma(length, passes);
    sigma = [sigmaOf(radius[0]), sigmaOf(radius[1])];
  }
  if (method === 'pixelate') sigma = pixelateSigma(options.blockSize, sigma);
  return {
    method,
    sigma,
    edge,
    light,
    radius,
    passes,
    angle: isGiven(options.angle) ? readNumber('angle', options.angle, -MAX_ANGLE, MAX_ANGLE) : undefined,
    highlights: readNumber('highlights', options.highlights ?? 0, 0, 1),
    center: checkCenter(options.center),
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

/** An effect is a blur that is no Gaussian along the image's axes. Returns how a message should name it, if there is one. */
export function effectOf({ method, angle }: Pick<CheckedOptions, 'method' | 'angle'>): string | undefined {
  if (['lens', 'zoom', 'spin', 'pixelate'].includes(method)) return `method ${method}`;
  return angle === undefined ? undefined : 'angle';
}

/** Effects are made for images, and lack the precision that other numbers need. `cause` is what makes the field. */
export function refuseEffectOnField(options: CheckedOptions, cause: string): void {
  const effect = effectOf(options);
  if (effect)
    throw new BlurError(
      'invalid-option',
      `${effect} works only on images, and cannot be combined with ${cause}.`,
    );
}

/** A uniform Gaussian can blur and resample in one step. Any other blur runs after the image has been resized. */
export function blursWhileResizing(options: CheckedOptions): boolean {
  const isGaussian = (options.method === 'gaussian' || options.method === 'separable') && !effectOf(options);
  return isGaussian && !sigmaVaries(options) && !options.hasMask && options.regions === undefined;
}
