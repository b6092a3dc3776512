// For the element and the benchmark. Not public: it changes freely.
export { Device } from './gl/device.js';
export { borrowSurface } from './gl/surface.js';
export { drawIntegral } from './passes/integral.js';
export { planners } from './picture.js';
