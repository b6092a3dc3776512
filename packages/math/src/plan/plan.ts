import { saturatingSigma, wraps } from '../edges.js';
import { meanIterations } from '../kernels/mean.js';
import { sigmaVaries, type CheckedOptions } from '../options.js';
import type { Axis, BlurMethod, Size } from '../types.js';
import { direct } from './axis-filters.js';
import { planGather } from './gather.js';
import { planGaussian } from './gaussian.js';
import { planMipmap } from './mipmap.js';
import {
  AXES,
  inputsOf,
  perAxis,
  resample,
  sourceLayer,
  type Layer,
  type Pass,
  type Processor,
  type SourceLayer,
} from './passes.js';

/** What a back end carries out: the passes in order. The last one writes the blurred picture. */
export interface Plan {
  source: SourceLayer;
  passes: Pass[];
}

type Planner = (source: SourceLayer, options: CheckedOptions, processor: Processor) => Layer;

const planSeparable: Planner = (source, { sigma, edge, light }) =>
  AXES.reduce<Layer>(
    (layer, axis) =>
      direct(layer, axis, Math.min(sigma[axis], saturatingSigma(source.grids[axis].size, edge)), edge, light),
    source,
  );

/**
 * A mirrored or repeated line is still one after a box, so it needs no gutter. Under the other edges a
 * result matters only as far out as the boxes so far have spread it and the boxes to come can reach.
 */
function boxGutters({ radius, passes, edge }: CheckedOptions, axis: Axis): number[] {
  const reach = wraps(edge) ? 0 : Math.ceil(radius[axis]);
  return Array.from({ length: passes }, (_, pass) => reach * Math.min(pass + 1, passes - 1 - pass));
}

const planBox: Planner = (source, options) =>
  AXES.filter((axis) => options.radius[axis] > 0).reduce<Layer>(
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

const planMean: Planner = (source, { sigma, edge }) => {
  if (Math.max(...sigma) === 0) return source;
  // What leaves a gutter of 3σ would have to travel 6σ to matter. Multiples of 8 keep the sizes few.
  const gutter = perAxis((axis) => (wraps(edge) ? 0 : 8 * Math.ceil((3 * sigma[axis]) / 8)));
  const iterations = perAxis((axis) => meanIterations(sigma[axis]));
  return { kind: 'mean', input: source, grids: source.grids, edges: [edge, edge], iterations, gutter };
};

const PLANNERS: Record<BlurMethod, Planner> = {
  gaussian: (source, options, processor) =>
    (sigmaVaries(options) ? planGather : planGaussian)(source, options, processor),
  separable: planSeparable,
  box: planBox,
  mipmap: planMipmap,
  mean: planMean,
};

export function planBlur(size: Size, options: CheckedOptions, processor: Processor = 'gpu'): Plan {
  const source = sourceLayer(size);
  const result = PLANNERS[options.method](source, options, processor);
  const ordered = new Set<Pass>();
  const visit = (layer: Layer): void => {
    if (layer.kind === 'source' || ordered.has(layer)) return;
    inputsOf(layer).forEach(visit);
    ordered.add(layer);
  };
  visit(result === source ? resample(source, source.grids) : result);
  return { source, passes: [...ordered] };
}
