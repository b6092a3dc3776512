import { checkObject, isGiven } from './checks.js';
import { checkCenterText } from './effects/anchors.js';
import { checkPlainOptions, type CheckedOptions, type GivenOptions } from './options.js';
import { checkRamp } from './shapes/ramp.js';
import { checkRegions } from './shapes/regions.js';
import { warnOfUnknownKeys, type KnownKeys } from './unknown-keys.js';

/** The option names of all entry points together, since one object may be passed to several of them. */
const OPTION_KEYS: KnownKeys = {
  owner: 'the options',
  keys: [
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
    'resize',
    'sigmaMap',
    'mask',
    'refineMask',
    'background',
    'referenceHeight',
    'colorSpace',
    'fallback',
    'onError',
    'precision',
    'output',
    'signal',
    'workers',
  ],
  synonyms: {
    blur: 'sigma',
    strength: 'sigma',
    amount: 'sigma',
    blurradius: 'sigma',
    intensity: 'sigma',
    width: 'resize',
    height: 'resize',
    size: 'resize',
    rotation: 'angle',
    pixelsize: 'blockSize',
  },
};

/** Validates a caller's options for every back end. It needs no image, so it can run before any other work. */
export function checkOptions(given?: GivenOptions | null): CheckedOptions {
  const options = given ?? {};
  warnOfUnknownKeys(checkObject('options', options, 'an object such as { sigma: 6 }'), OPTION_KEYS);
  const plain = checkPlainOptions(options);
  return {
    ...plain,
    center: checkCenterText(plain.center),
    ramp: isGiven(options.ramp) ? checkRamp(options.ramp) : undefined,
    regions: isGiven(options.regions) ? checkRegions(options.regions) : undefined,
  };
}
