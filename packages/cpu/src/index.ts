export { BlurError, type BlurOptions, type Pixels } from '@gpu-blur/math';
export { blurPixels } from './blur-pixels.js';
export { blurPixelsAsync, type AsyncPixelOptions } from './blur-pixels-async.js';
export type { PixelOptions } from './request.js';
