export { BlurError } from '@gpu-blur/math/internal/errors.js';
export { GpuBlur } from './element/gpu-blur.js';
export type { BlurBackend, BlurErrorEvent, BlurMap } from './element/types.js';
