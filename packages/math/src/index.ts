export { BlurError, type BlurErrorCode } from './errors.js';
export { boxKernel, boxRadius, boxSigma, movingAverage } from './kernels/box.js';
export {
  gaussianKernel,
  gaussianRadius,
  gaussianTaps,
  type KernelOptions,
  type TapOptions,
  type Taps,
} from './kernels/gaussian.js';
export { meanIterations } from './kernels/mean.js';
export { mipAlpha, mipWeight } from './kernels/mip.js';
export {
  prefixSumBlocks,
  signedBinaryDigits,
  signedBinaryWeight,
  type SumBlock,
} from './kernels/signed-binary.js';
export { backdropLayers, type BackdropLayer } from './layers/layers.js';
export { describePlan, type PlanDescription } from './plan/describe.js';
export type { PlanStep } from './plan/plan-step.js';
export { referenceBlur, type ReferencePixels } from './reference/blur.js';
export { measureError, type MeasuredError } from './reference/error.js';
export { scaleOptions, type ScaledOptions } from './scale-options.js';
export {
  generateShader,
  type GeneratedShader,
  type ShaderOptions,
  type ShaderWarning,
} from './shader/generate.js';
export type { ShaderLanguage } from './shader/languages.js';
export type {
  BlurEdge,
  BlurLight,
  BlurMethod,
  BlurOptions,
  Confidences,
  DeepPixels,
  LenientOptions,
  Pixels,
  Ramp,
  RampStop,
  Region,
  Size,
} from './types.js';
