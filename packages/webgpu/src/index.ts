export { BlurError, type BlurOptions } from '@gpu-blur/math';
export { BlurRenderer } from './renderer/renderer.js';
export type { RenderOptions, TextureInput } from './renderer/types.js';
