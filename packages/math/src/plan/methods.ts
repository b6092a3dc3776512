import { saturatingSigma, wraps } from '../edges.js';
import { meanIterations } from '../kernels/mean.js';
import { sigmaVaries, type CheckedOptions } from '../options.js';
import type { Axis, BlurMethod, Ramp } from '../types.js';
import { direct } from './axis-filters.js';
import { planGather } from './gather.js';
import { planGaussian } from './gaussian.js';
import { planMipmap } from './mipmap.js';
import { AXES, perAxis, type Raster, type Processor } from './passes.js';
import { planRamp } from './ramp.js';

/** Plans the blur of a converted image, at its own size. */
type MethodPlanner = (source: Raster, options: CheckedOptions, processor: Processor, ramp?: Ramp) => Raster;

/** Past this, a direct kernel's rows would outweigh the image in a CPU's cache. */
const MAX_DIRECT_SIGMA_ON_CPU = 16;

const planSeparable: MethodPlanner = (source, options, processor) => {
  const { sigma, edge } = options;
  if (processor === 'cpu' && Math.max(...sigma) > MAX_DIRECT_SIGMA_ON_CPU)
    return planGaussian(source, options, processor);
  return AXES.reduce<Raster>(
    (raster, axis) =>
      direct(raster, axis, Math.min(sigma[axis], saturatingSigma(source.grids[axis].size, edge)), options),
    source,
  );
};

/**
 * A box keeps a mirrored or repeated line periodic, so those edges need no gutter. Under the other edges, a result
 * matters only as far out as the earlier boxes have spread it and the later boxes can reach.
 */
function boxGutters({ radius, passes, edge }: CheckedOptions, axis: Axis): number[] {
  const reach = wraps(edge) ? 0 : Math.ceil(radius[axis]);
  return Array.from({ length: passes }, (_, pass) => reach * Math.min(pass + 1, passes - 1 - pass));
}

const planBox: MethodPlanner = (source, options) =>
  AXES.filter((axis) => options.radius[axis] > 0).reduce<Raster>(
    (input, axis) => ({
      kind: 'box',
      input,
      grids: source.grids,
      edges: [options.edge, options.edge],
      axis,
      radius: options.radius[axis],
      passes: options.passes,
      gutters: boxGutters(options, axis),
    }),
    source,
  );

const planMean: MethodPlanner = (source, { sigma, edge }) => {
  if (Math.max(...sigma) === 0) return source;
  // Colour that leaves a gutter of 3σ would have to travel 6σ to matter. Multiples of 8 keep the sizes few.
  const gutter = perAxis((axis) => (wraps(edge) ? 0 : 8 * Math.ceil((3 * sigma[axis]) / 8)));
  const iterations = perAxis((axis) => meanIterations(sigma[axis]));
  return { kind: 'mean', input: source, grids: source.grids, edges: [edge, edge], sigma, iterations, gutter };
};

const planDefault: MethodPlanner = (source, options, processor, ramp) => {
  if (!sigmaVaries(options) || Math.max(...options.sigma) === 0)
    return planGaussian(source, options, processor);
  return ramp ? planRamp(source, options, ramp, processor) : planGather(source, options);
};

/** The other methods are effects. */
export const PLANNERS: Partial<Record<BlurMethod, MethodPlanner>> = {
  gaussian: planDefault,
  separable: planSeparable,
  box: planBox,
  mipmap: planMipmap,
  mean: planMean,
};
