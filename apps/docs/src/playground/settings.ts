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
  /** Empty for none. */
  angle: number | '';
  highlights: number;
  center: string;
  /** Empty to go by sigma. */
  blockSize: number | '';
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

export type OwnSetting = 'passes' | 'radius' | 'angle' | 'highlights' | 'center' | 'blockSize';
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
  angle: '',
  highlights: 0,
  center: '',
  blockSize: '',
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
  angle: 'Angle',
  highlights: 'Highlights',
  center: 'Centre',
  blockSize: 'Block size',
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
  method: ['gaussian', 'separable', 'box', 'mipmap', 'mean', 'lens', 'zoom', 'spin', 'pixelate'],
  edge: ['mirror', 'clamp', 'repeat', 'transparent'],
  light: ['gamma', 'linear'],
  colorSpace: ['srgb', 'display-p3'],
  sigmaMap: ['none', 'sample', 'file'],
  mask: ['none', 'sample', 'file'],
} as const;

/** The settings that only some methods have. The form hides the others, and keeps their values for later. */
export const OWN_SETTINGS: Partial<Record<BlurMethod, readonly OwnSetting[]>> = {
  gaussian: ['angle'],
  box: ['passes', 'radius'],
  lens: ['radius', 'highlights'],
  zoom: ['center'],
  spin: ['center'],
  pixelate: ['blockSize'],
};

export const defaultLight = (method: BlurMethod): BlurLight => (method === 'lens' ? 'linear' : 'gamma');

/** The options that differ from their defaults, in CSS pixels of the image as shown. */
export function optionsOf(settings: Settings): Options {
  const { sigma, sigmaY, method, ramp, regions } = settings;
  const defaults = { ...DEFAULTS, light: defaultLight(method) };
  const names = ['method', 'edge', 'light', 'colorSpace', 'dither', ...(OWN_SETTINGS[method] ?? [])] as const;
  const changed = names.filter((name) => settings[name] !== defaults[name]);
  const replacesSigma = changed.includes('radius') || changed.includes('blockSize');
  return {
    ...(!replacesSigma && { sigma: sigmaY === '' ? sigma : [sigma, sigmaY] }),
    ...Object.fromEntries(changed.map((name) => [name, settings[name]])),
    ...(ramp.trim() && { ramp }),
    ...(regions.trim() && { regions }),
  };
}
