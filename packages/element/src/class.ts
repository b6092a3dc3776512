export { BlurError } from '@gpu-blur/math';
export { GpuBlur } from './gpu-blur.js';
export type { BlurBackend, BlurErrorEvent, BlurMap } from './types.js';
