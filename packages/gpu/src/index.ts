export type { ComputeUnit, GpuDevice, Priority, Target } from './device.js';
export { drawBlur, type PlannedBlur } from './draw-blur.js';
export {
  argumentsOf,
  type Arguments,
  type Dispatch,
  type Draw,
  type EffectKernelName,
  type KernelName,
} from './kernels.js';
export { drawOverlay, drawRefinedMask } from './masks.js';
export { planTexture, type TexturePart } from './plan-texture.js';
export { POOL_FLOOR_BYTES, SurfacePool } from './pool.js';
export { RasterCache, type Rasters } from './raster-cache.js';
export { drawIntegral } from './runners/integral.js';
export type { Effects } from './runners/context.js';
export { copying } from './runners/taps.js';
export type { Format, Input, Surface } from './surface.js';
export { viewOf, type View } from './view.js';
