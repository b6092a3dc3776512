// A plan is linear, so the most that any image can make it err at a pixel follows from that pixel's weights.
import { gaussianKernel, type BlurEdge } from '@gpu-blur/math';
import {
  axisWeights,
  checkOptions,
  extendedIndex,
  planGaussian,
  sourceRaster,
  type GaussPass,
  type Raster,
  type Processor,
  type SplinePass,
  type TapsPass,
} from '@gpu-blur/math/internal';
import { grey, paint, type TestImage } from './images.js';

/** In levels before rounding: what the docs promise of the default method, on any image. */
export const ERROR_BOUND = 1.4;

/** A uniform blur of a square image. Its two axes are alike, so one line stands for both. */
export interface Square {
  side: number;
  sigma: number;
  edge: BlurEdge;
  processor: Processor;
}

/** The weights of a pixel at (position, position), along either axis. */
export interface LineWeights {
  position: number;
  truth: Float64Array;
  /** The plan's weights are the sum of each of these times itself. All but the first come from diagonal downsamples. */
  terms: Float64Array[];
}

type LinearPass = TapsPass | GaussPass | SplinePass;

/** Takes weights on a pass's output to weights on its input. */
type Pull = (weights: Float64Array) => Float64Array;

function pullThrough(pass: LinearPass, side: number): Pull {
  const rows: { index: number; weight: number }[][] = [];
  const rowOf = (output: number): (typeof rows)[number] => {
    if (!rows[output]) {
      rows[output] = [];
      axisWeights(pass, 0, side, output, (index, weight) => rows[output].push({ index, weight }));
    }
    return rows[output];
  };
  return (weights) => {
    const pulled = new Float64Array(pass.input.grids[0].size);
    for (let output = 0; output < weights.length; output++) {
      if (!weights[output]) continue;
      for (const { index, weight } of rowOf(output)) pulled[index] += weights[output] * weight;
    }
    return pulled;
  };
}

/** Two fetches on a diagonal are their mean on each axis, plus half their difference on each. */
function factorsOf(pass: LinearPass): LinearPass[] {
  if (pass.kind !== 'taps' || pass.taps.length !== 2 || !pass.taps[0][0] || !pass.taps[0][1]) return [pass];
  return [pass, { ...pass, taps: pass.taps.map(([x, y, weight]) => [x, y, Math.sign(x) * weight]) }];
}

/** The weights of each of these pixels. */
export function lineWeights({ side, sigma, edge, processor }: Square, positions: number[]): LineWeights[] {
  const source = sourceRaster({ width: side, height: side });
  const stages: Pull[][] = [];
  let raster: Raster = planGaussian(source, checkOptions({ sigma, edge }), processor);
  for (; raster !== source; raster = (raster as LinearPass).input)
    stages.push(factorsOf(raster as LinearPass).map((factor) => pullThrough(factor, side)));

  const radius = Math.ceil(6 * sigma);
  const kernel = gaussianKernel({ sigma, radius });
  return positions.map((position) => {
    const truth = new Float64Array(side);
    kernel.forEach((weight, tap) => {
      const index = extendedIndex(position + tap - radius, side, edge);
      if (index >= 0) truth[index] += weight;
    });
    let terms: Float64Array[] = [new Float64Array(side).fill(1, position, position + 1)];
    for (const pulls of stages) terms = pulls.flatMap((pull) => terms.map(pull));
    return { position, truth, terms };
  });
}

/** The image that is worst for one pixel: white wherever the plan weighs too much, or wherever too little. */
export function worstImage({ truth, terms }: LineWeights): { image: TestImage; error: number } {
  const excess = (x: number, y: number): number =>
    terms.reduce((sum, term) => sum + term[x] * term[y], -truth[x] * truth[y]);
  let [over, under] = [0, 0];
  for (let y = 0; y < truth.length; y++) {
    for (let x = 0; x < truth.length; x++) {
      const difference = excess(x, y);
      if (difference > 0) over += difference;
      else under -= difference;
    }
  }
  const image = paint(truth.length, truth.length, (x, y) =>
    grey(excess(x, y) > 0 === over > under ? 255 : 0),
  );
  return { image, error: 255 * Math.max(over, under) };
}
