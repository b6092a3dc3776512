// Shared by the gpu-blur packages, which pin one another's exact version. Not public: it changes freely.
export { checkInteger, checkKeyword, checkObject } from './checks.js';
export { extendedIndex, wraps } from './edges.js';
export { decodeLight, encodeLight } from './light.js';
export { invalidOption, show, taintedSource } from './errors.js';
export { meanKernel, meanSideWeight } from './kernels/mean.js';
export {
  checkSize,
  MAX_BOX_RADIUS,
  MAX_MEAN_SIGMA,
  MAX_RAMP_STOPS,
  MAX_SEPARABLE_SIGMA,
  MAX_SIGMA,
} from './limits.js';
export * from './options.js';
export { checkPixels, isByteArray, toRgba } from './pixels.js';
export { axisWeights, centreOf, reachOf, type AddWeight } from './plan/axis-weights.js';
export { GATHER_FIRST_SIGMA } from './plan/gather.js';
export { calibratedMipAlpha, MIP_SHARP_VARIANCE, MIP_SWING, MIP_WIDENING } from './plan/mipmap.js';
export * from './plan/passes.js';
export { planBlur, type Plan } from './plan/plan.js';
export { dimension } from './shapes/css-values.js';
export { MASK_EXPONENT, MASK_OWN_WEIGHT, maskWeightOptions } from './shapes/mask.js';
export { parseRamp } from './shapes/parse-ramp.js';
export { parseRegions } from './shapes/parse-regions.js';
export { placeShapes, type Shapes } from './shapes/place.js';
export { rampStrength } from './shapes/ramp.js';
export { regionBounds, regionCoverage } from './shapes/regions.js';
export type { Axis, Pair } from './types.js';
export { planReduced } from './plan/reduced.js';
