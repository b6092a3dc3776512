export { BlurError } from '@gpu-blur/math/internal/errors.js';
export { GpuBlur } from './gpu-blur.js';
export type { BlurBackend, BlurErrorEvent, BlurMap } from './types.js';
