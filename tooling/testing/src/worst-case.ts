// A plan is linear, so a pixel's weights determine the largest error that any image can cause there.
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
  /** The plan's weights are the sum of each term's outer product with itself. Diagonal downsamples add terms. */
  terms: Float64Array[];
}

type LinearPass = TapsPass | GaussPass | SplinePass;

/** Maps weights on a pass's output to weights on its input: the transpose of the pass. */
type Transpose = (weights: Float64Array) => Float64Array;

function transposeOf(pass: LinearPass, side: number): Transpose {
  const rows: { index: number; weight: number }[][] = [];
  const rowOf = (output: number): (typeof rows)[number] => {
    if (!rows[output]) {
      rows[output] = [];
      axisWeights(pass, 0, side, output, (index, weight) => rows[output].push({ index, weight }));
    }
    return rows[output];
  };
  return (weights) => {
    const inputWeights = new Float64Array(pass.input.grids[0].size);
    for (let output = 0; output < weights.length; output++) {
      if (!weights[output]) continue;
      for (const { index, weight } of rowOf(output)) inputWeights[index] += weights[output] * weight;
    }
    return inputWeights;
  };
}

/** Splits two diagonal fetches into separable terms: their mean, and half their difference. */
function factorsOf(pass: LinearPass): LinearPass[] {
  if (pass.kind !== 'taps' || pass.taps.length !== 2 || !pass.taps[0][0] || !pass.taps[0][1]) return [pass];
  return [pass, { ...pass, taps: pass.taps.map(([x, y, weight]) => [x, y, Math.sign(x) * weight]) }];
}

export function lineWeights({ side, sigma, edge, processor }: Square, positions: number[]): LineWeights[] {
  const source = sourceRaster({ width: side, height: side });
  const stages: Transpose[][] = [];
  let raster: Raster = planGaussian(source, checkOptions({ sigma, edge }), processor);
  while (raster !== source) {
    const pass = raster as LinearPass;
    stages.push(factorsOf(pass).map((factor) => transposeOf(factor, side)));
    raster = pass.input;
  }

  const radius = Math.ceil(6 * sigma);
  const kernel = gaussianKernel({ sigma, radius });
  return positions.map((position) => {
    const truth = new Float64Array(side);
    kernel.forEach((weight, tap) => {
      const index = extendedIndex(position + tap - radius, side, edge);
      if (index >= 0) truth[index] += weight;
    });
    let terms: Float64Array[] = [new Float64Array(side).fill(1, position, position + 1)];
    for (const transposes of stages) terms = transposes.flatMap((transpose) => terms.map(transpose));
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
  const isWhite = (x: number, y: number): boolean => (over > under ? excess(x, y) > 0 : excess(x, y) <= 0);
  const image = paint(truth.length, truth.length, (x, y) => grey(isWhite(x, y) ? 255 : 0));
  return { image, error: 255 * Math.max(over, under) };
}
