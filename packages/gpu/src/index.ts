export type { GpuDevice, Priority, Target } from './device.js';
export { drawBlur, type PlannedBlur } from './draw-blur.js';
export { argumentsOf, type Arguments, type Draw, type KernelName } from './kernels.js';
export { POOL_FLOOR_BYTES, SurfacePool } from './pool.js';
export { RasterCache } from './raster-cache.js';
export { drawIntegral } from './runners/integral.js';
export { copying } from './runners/taps.js';
export type { Format, Input, Surface } from './surface.js';
