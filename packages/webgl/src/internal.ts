// For the element and the benchmark. Not public: it changes freely.
import type { Runners } from './passes/runners.js';

export { Device } from './gl/device.js';
export { borrowSurface } from './gl/surface.js';
export { drawIntegral } from './passes/integral.js';
export { GAUSSIAN_RUNNERS, type Runners } from './passes/runners.js';
export { runCall } from './shared/call.js';
export { gpuIsResting, isGpuFailure, warmUp } from './shared/context.js';
export type { Decoded } from './shared/decode.js';
export { decodeVideo } from './shared/decode-video.js';
export { HeldSource } from './shared/held-source.js';
export { toContext } from './shared/outputs.js';
export { createContext2d, rasterize, toImageData } from './shared/raster.js';

export const loadAllRunners = async (): Promise<Runners> => (await import('./passes/all-runners.js')).RUNNERS;
