import {
  MASK_EXPONENT,
  MASK_OWN_WEIGHT,
  maskWeightOptions,
  planBlur,
  type CheckedOptions,
  type Plan,
  type Shapes,
} from '@gpu-blur/math/internal';
import type { Device, Draw, Target } from './gl/device.js';
import type { Format, Surface } from './gl/surface.js';
import type { LayerCache } from './layer-cache.js';
import compositeSource from './passes/composite.glsl';
import { including } from './passes/context.js';
import decodeSource from './passes/decode.glsl';
import prepareSource from './passes/prepare.glsl';
import { drawCoverage } from './passes/regions.js';
import { mapScale, strengthLibrary } from './passes/strength.js';
import { runPlan } from './run-plan.js';

/** One blur, with all its pictures already on the GPU. */
export interface Job extends Shapes {
  options: CheckedOptions;
  picture: Surface;
  /** The picture has straight alpha. */
  straight?: boolean;
  /** The picture may hold values above 1. */
  unbounded?: boolean;
  sigmaMap?: Surface;
  mask?: Surface;
  cache?: LayerCache;
  plan: Plan;
}

/**
 * Under a mask, weights of 1e-6 still matter, and a GPU may flush half floats under 6e-5 to zero. So weighted
 * colours are scaled up by this, which leaves room for values of up to 16 and up to 511.
 */
const MASK_GAIN = { bounded: 4096, unbounded: 128 };

function formatFor({ rendersHalfFloats }: Device, { mask, options }: Job): Format {
  if (rendersHalfFloats) return 'half';
  if (mask) return 'packed';
  return options.light === 'linear' ? 'srgb' : 'bytes';
}

/** Decodes, runs the plan, and puts the result over the sharp picture where regions or a mask ask for that. */
export function drawBlur(device: Device, job: Job, output: Target): void {
  const { options, plan, picture, straight, mask, regions } = job;
  const linear = options.light === 'linear';
  const format = formatFor(device, job);
  const white = mask ? MASK_GAIN[job.unbounded ? 'unbounded' : 'bounded'] : 1;
  const target = { ...output, defines: { ...output.defines, ENCODE_LIGHT: linear, DITHER: options.dither } };
  const decoding: Draw = {
    shader: decodeSource,
    inputs: { PICTURE_IN: { surface: picture }, MASK: mask && { surface: mask } },
    defines: { DECODE_LIGHT: linear, STRAIGHT_SOURCE: straight },
    uniforms: mask && {
      u_maskScale: mapScale(mask, picture),
      u_maskWeights: [MASK_EXPONENT, MASK_OWN_WEIGHT * white, white],
    },
  };
  const setting = {
    device,
    size: picture,
    format,
    white,
    strength: strengthLibrary(picture, job.sigmaMap, job.ramp),
    source: linear || straight || mask ? including(decoding, { shader: prepareSource }) : picture,
    // The mask is part of the decoded picture, and may be another each time.
    cache: mask ? undefined : job.cache,
    sourceKey: options.light,
  };
  if (!mask && !regions) return runPlan(plan, target, setting);

  const blurred = device.pool.acquire(picture, format);
  runPlan(plan, { surface: blurred }, setting);
  const weights = mask && { surface: device.pool.acquire(picture, format) };
  if (weights) {
    const source = including(decoding, { shader: prepareSource, defines: { WEIGHTS_ONLY: true } });
    runPlan(planBlur(picture, maskWeightOptions(options)), weights, { ...setting, source });
  }
  const coverage = regions && { surface: drawCoverage(device, picture, regions) };
  const inputs = { BLURRED: { surface: blurred }, WEIGHTS: weights, COVERAGE: coverage };
  device.draw(target, including(decoding, { shader: compositeSource, inputs }));
}
