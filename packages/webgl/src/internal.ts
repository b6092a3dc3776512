// For the benchmark, which times the two walks of a sum pyramid side by side. Not public: it changes freely.
export { Device } from './gl/device.js';
export { borrowSurface } from './gl/surface.js';
export { drawIntegral } from './passes/integral.js';
