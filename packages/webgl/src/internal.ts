// For the element, the engines and the benchmark. Not public: it changes freely.
export { WebGlDevice } from './device/device.js';
export { borrowSurface, type GlSurface } from './device/surface.js';
export { confirmUploads, runCall, type Call } from './functions/call.js';
export { toContext } from './functions/outputs.js';
export {
  gpuFailedRecently,
  gpuIsSoftware,
  isGpuFailure,
  sharedGpuCaughtUp,
  warmUp,
  withCpuFallback,
} from './functions/shared-context.js';
export type { PooledInput } from './renderer/types.js';
export { HeldSource } from './upload/held-source.js';
