import { blursWhileResizing, effectOf, type CheckedOptions } from '../options.js';
import { resizedOptions } from '../resized-options.js';
import { resultSize } from '../result-size.js';
import { maskWeightOptions } from '../shapes/mask.js';
import { placeShapes } from '../shapes/place.js';
import type { Box } from '../types.js';
import { planComposite } from './composite.js';
import { planDirectBlur } from './direct-blur.js';
import { fuseConversion } from './fuse.js';
import {
  convert,
  conversionOf,
  framingOf,
  needsConversion,
  passesFor,
  rewritten,
  wholeOf,
  type EffectPlanner,
  type Plan,
  type Optimisation,
  type Source,
} from './plan.js';
import { PLANNERS } from './methods.js';
import { sourceRaster, type Conversion, type Raster, type Processor } from './passes.js';
import { planUniform } from './uniform.js';
import { narrowedToWindows } from './windows.js';

const NO_CONVERSION: Conversion = { premultiplies: false, linearises: false };

function planAtOwnSize(
  stored: Source,
  conversion: Conversion,
  options: CheckedOptions,
  processor: Processor,
  planEffect?: EffectPlanner,
): Omit<Plan, 'mapBox'> {
  const source = sourceRaster(stored);
  const { ramp, regions } = placeShapes(options, stored);
  const { hasMask } = options;
  const planner = effectOf(options) ? planEffect : PLANNERS[options.method];
  if (!planner) throw new RangeError(`The planner of ${effectOf(options)} was not passed in.`);
  const blur = (raster: Raster, settings: CheckedOptions): Raster =>
    planner(raster, settings, processor, ramp);
  const colours =
    hasMask || needsConversion(conversion)
      ? convert(source, conversion, hasMask ? 'colours' : undefined)
      : source;
  const input = blur(colours, options);
  if (!hasMask && !regions) return { source, passes: passesFor(input), ramp };

  // An opaque pixel's weighted alpha equals its weight, unless a transparent edge fades the alpha.
  const alphaIsWeight = stored.opaque && options.edge !== 'transparent';
  const blurWeights = (): Raster =>
    alphaIsWeight ? input : blur(convert(source, conversion, 'weights'), maskWeightOptions(options));
  const parts = { input, weights: hasMask ? blurWeights() : undefined, sharp: source, conversion, regions };
  return { source, passes: passesFor(planComposite(parts, options, processor)), ramp };
}

function planUnoptimised(
  stored: Source,
  options: CheckedOptions,
  processor: Processor,
  planEffect?: EffectPlanner,
): Plan {
  const { crop, area } = framingOf(stored);
  const size = resultSize(options, crop);
  const isWhole = ({ x, y, width, height }: Box): boolean =>
    !x && !y && width === stored.width && height === stored.height;
  if ([crop, area, wholeOf(size)].every(isWhole)) {
    const conversion = conversionOf(stored, options);
    const direct = processor === 'cpu' ? planDirectBlur(options) : undefined;
    return {
      ...planAtOwnSize(stored, conversion, options, processor, planEffect),
      mapBox: wholeOf(stored),
      direct,
    };
  }
  if (blursWhileResizing(options)) return planUniform(stored, options, processor);

  const reachesOut = area.width > crop.width + 1 || area.height > crop.height + 1;
  const [scaleX, scaleY] = [size.width / area.width, size.height / area.height];
  const resized = { width: size.width, height: size.height, opaque: stored.opaque && !reachesOut };
  const edge = reachesOut ? options.edge : 'mirror';
  return {
    ...planAtOwnSize(
      resized,
      NO_CONVERSION,
      resizedOptions(options, crop, area, size),
      processor,
      planEffect,
    ),
    resizing: planUniform(stored, { ...options, sigma: [0, 0], edge }, processor),
    mapBox: {
      x: -(crop.x + area.x) * scaleX,
      y: -(crop.y + area.y) * scaleY,
      width: stored.width * scaleX,
      height: stored.height * scaleY,
    },
  };
}

function withFusedConversions(plan: Plan): Plan {
  const resizing = plan.resizing && withFusedConversions(plan.resizing);
  return { ...rewritten(plan, fuseConversion), resizing };
}

export function planBlur(
  stored: Source,
  given: CheckedOptions,
  processor: Processor = 'gpu',
  optimise: Optimisation = (plan) => plan,
  planEffect?: EffectPlanner,
): Plan {
  // A source of more than 8 bits shows small errors, so it gets the finer margins of linear light.
  const options: CheckedOptions = stored.highPrecision ? { ...given, light: 'linear' } : given;
  const plan = planUnoptimised(stored, options, processor, planEffect);
  // A CPU converts each row as it reads it anyway.
  const fused = processor === 'gpu' ? withFusedConversions(plan) : plan;
  return narrowedToWindows(optimise(fused, options));
}
