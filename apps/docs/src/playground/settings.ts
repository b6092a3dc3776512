import type { BlurEdge, BlurLight, BlurMethod, BlurOptions } from '@gpu-blur/math';

/** The playground's state. Lengths are CSS pixels of the image as shown. */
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
export type MapName = 'sigmaMap' | 'mask';
export type MapAddresses = Partial<Record<MapName, string>>;
export type Options = BlurOptions & { colorSpace?: PredefinedColorSpace };

export const MAP_NAMES: readonly MapName[] = ['sigmaMap', 'mask'];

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

export const LABELS: Record<keyof Settings, string> = {
  sigma: 'Exact sigma',
  sigmaY: 'Vertical sigma',
  method: 'Method',
  passes: 'Passes',
  radius: 'Radius',
  edge: 'Edge',
  light: 'Light',
  colorSpace: 'Colour space',
  dither: 'Dither',
  spill: 'Spill',
  ramp: 'Ramp',
  regions: 'Regions',
  sigmaMap: 'Sigma map',
  mask: 'Subject mask',
};

export const CHOICES = {
  method: ['gaussian', 'separable', 'box', 'mipmap', 'mean'],
  edge: ['mirror', 'clamp', 'repeat', 'transparent'],
  light: ['gamma', 'linear'],
  colorSpace: ['srgb', 'display-p3'],
  sigmaMap: ['none', 'sample', 'file'],
  mask: ['none', 'sample', 'file'],
} as const;

/** The options that differ from their defaults, in CSS pixels of the image as shown. */
export function optionsOf(settings: Settings): Options {
  const { sigma, sigmaY, radius, method, ramp, regions } = settings;
  const changed = (['method', 'edge', 'light', 'colorSpace', 'dither', 'passes'] as const).filter(
    (name) => settings[name] !== DEFAULTS[name] && (name !== 'passes' || method === 'box'),
  );
  return {
    ...(method === 'box' && radius !== '' ? { radius } : { sigma: sigmaY === '' ? sigma : [sigma, sigmaY] }),
    ...Object.fromEntries(changed.map((name) => [name, settings[name]])),
    ...(ramp.trim() && { ramp }),
    ...(regions.trim() && { regions }),
  };
}
