export { BlurError, type BlurOptions, type DeepPixels, type Pixels } from '@gpu-blur/math';
export { blurPixels } from './blur-pixels.js';
export { blurPixelsAsync, type AsyncPixelOptions } from './blur-pixels-async.js';
export type { DeepOptions, NewPixels, PixelOptions, WithOutput, WithoutOutput } from './types.js';
