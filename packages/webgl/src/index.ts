export { BlurError, type BlurOptions } from '@gpu-blur/math';
export { blur, blurToImageData, integralImage, type IntegralImage } from './blur.js';
export type { IntegralOptions } from './passes/integral.js';
export { BlurPicture } from './picture.js';
export { BlurRenderer, type RenderOptions, type SizedTexture, type TextureInput } from './renderer.js';
export type { SourceOptions } from './shared/call.js';
export type { BlurSource } from './shared/decode.js';
export { blurTrack, type BlurredTrack } from './track/blur-track.js';
export type { TrackOptions } from './track/options.js';
