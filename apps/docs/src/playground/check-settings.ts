import { describePlan } from '@gpu-blur/math';
import { DEFAULTS, optionsOf, type Settings } from './settings';

export type Problems = Partial<Record<keyof Settings, string>>;

/** When two fields conflict, the one that comes later in this list shows the error. */
const CHECKING_ORDER: (keyof Settings)[] = [
  'method',
  'edge',
  'light',
  'colorSpace',
  'dither',
  'spill',
  'passes',
  'radius',
  'blockSize',
  'angle',
  'highlights',
  'center',
  'sigma',
  'sigmaY',
  'ramp',
  'regions',
  'sigmaMap',
  'mask',
];

/** Whether options are valid does not depend on the image, so any size and any map will do. */
const ANY_SIZE = { width: 64, height: 64 };
const ANY_MAP = {};

function problemOf(settings: Settings): string | undefined {
  const options = { ...optionsOf(settings), sigmaMap: settings.sigmaMap === 'none' ? undefined : ANY_MAP };
  try {
    describePlan(ANY_SIZE, options);
    return undefined;
  } catch (error) {
    return (error as Error).message;
  }
}

/**
 * Applies the typed values to the defaults one at a time, so that each error is tied to one field and a bad field
 * does not hold back the good ones. In `usable`, a bad field has its default.
 */
export function checkSettings(typed: Settings): { usable: Settings; problems: Problems } {
  let usable = { ...DEFAULTS };
  const problems: Problems = {};
  for (const name of CHECKING_ORDER) {
    const candidate = { ...usable, [name]: typed[name] };
    const problem = problemOf(candidate);
    if (problem) problems[name] = typed[name] === '' ? 'Type a number.' : problem;
    else usable = candidate;
  }
  return { usable, problems };
}
