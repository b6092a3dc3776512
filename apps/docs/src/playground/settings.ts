import {
  describePlan,
  type BlurEdge,
  type BlurLight,
  type BlurMethod,
  type BlurOptions,
} from '@gpu-blur/math';

/** The playground's state. Lengths are CSS pixels of the picture as shown. */
export interface Settings {
  sigma: number;
  /** Empty for the same as `sigma`. */
  sigmaY: number | '';
  method: BlurMethod;
  passes: number;
  /** Empty to go by sigma. */
  radius: number | '';
  edge: BlurEdge;
  light: BlurLight;
  colorSpace: PredefinedColorSpace;
  dither: boolean;
  spill: boolean;
  ramp: string;
  regions: string;
  sigmaMap: MapChoice;
  mask: MapChoice;
}

export type MapChoice = 'none' | 'sample' | 'file';

/** Links leave out what equals these, so changing one needs a new link version. */
export const DEFAULTS: Readonly<Settings> = {
  sigma: 6,
  sigmaY: '',
  method: 'gaussian',
  passes: 3,
  radius: '',
  edge: 'mirror',
  light: 'gamma',
  colorSpace: 'srgb',
  dither: false,
  spill: false,
  ramp: '',
  regions: '',
  sigmaMap: 'none',
  mask: 'none',
};

export const CHOICES = {
  method: ['gaussian', 'separable', 'box', 'mipmap', 'mean'],
  edge: ['mirror', 'clamp', 'repeat', 'transparent'],
  light: ['gamma', 'linear'],
  colorSpace: ['srgb', 'display-p3'],
  sigmaMap: ['none', 'sample', 'file'],
  mask: ['none', 'sample', 'file'],
} as const;

/** Multiplies the lengths in a ramp or a list of regions. The first word of a ramp's stop is no length. */
function scaleLengths(text: string, scale: number, isRamp: boolean): string {
  return text.replace(
    /([(,]\s*|\s)(-?\d*\.?\d+)(px)?(?=[\s,)]|$)/gi,
    (match: string, before: string, value: string, unit?: string) =>
      scale === 1 || (isRamp && !unit && before.trim())
        ? match
        : `${before}${Number((Number(value) * scale).toFixed(2))}px`,
  );
}

/** The options that differ from their defaults, for a picture `scale` times as large as the one shown. */
export function optionsOf(
  settings: Settings,
  scale = 1,
): BlurOptions & { colorSpace?: PredefinedColorSpace } {
  const { sigma, sigmaY, radius, method, ramp, regions } = settings;
  const scaled = (length: number): number =>
    typeof length === 'number' ? Number((length * scale).toFixed(2)) : length;
  const changed = (['method', 'edge', 'light', 'colorSpace', 'dither', 'passes'] as const).filter(
    (name) => settings[name] !== DEFAULTS[name] && (name !== 'passes' || method === 'box'),
  );
  return {
    ...(method === 'box' && radius !== ''
      ? { radius: scaled(radius) }
      : { sigma: sigmaY === '' ? scaled(sigma) : [scaled(sigma), scaled(sigmaY)] }),
    ...Object.fromEntries(changed.map((name) => [name, settings[name]])),
    ...(ramp.trim() && { ramp: scaleLengths(ramp, scale, true) }),
    ...(regions.trim() && { regions: scaleLengths(regions, scale, false) }),
  };
}

/** What is wrong with these settings, if anything. */
export function problemOf(settings: Settings): string {
  try {
    describePlan({ width: 64, height: 64 }, optionsOf(settings));
    return '';
  } catch (error) {
    return (error as Error).message;
  }
}
