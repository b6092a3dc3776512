// For the element, the engines and the benchmark. Not public: it changes freely.
export { Device } from './gl/device.js';
export { borrowSurface } from './gl/surface.js';
export { GAUSSIAN_KIT } from './kit.js';
export { confirmUploads, runCall } from './shared/call.js';
export { gpuIsResting, gpuIsSoftware, isGpuFailure, sharedGpuCaughtUp, warmUp } from './shared/context.js';
export type { Decoded } from './shared/decode.js';
export { decodeVideo } from './shared/decode-video.js';
export { HeldSource } from './shared/held-source.js';
export { setCanvasSize, toContext } from './shared/outputs.js';
export { createContext2d, rasterize, toImageData } from './shared/raster.js';
export { isBlink, isGecko, isWebKitGtk } from './shared/engine.js';
export type { PooledInput } from './plan-texture.js';
