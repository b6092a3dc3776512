import { checkKeyword, checkObject, isGiven, readNumber } from '../checks.js';
import { BlurError } from '../errors.js';
import {
  gaussianRadius,
  gaussianTail,
  gaussianTaps,
  type TapOptions,
  type Taps,
} from '../kernels/gaussian.js';
import { MAX_SIGMA } from '../limits.js';
import { writeFunction, type ShaderLanguage } from './languages.js';

/** Options of {@link generateShader}. */
export interface ShaderOptions extends TapOptions {
  /** Instead of `radius`: the share of the weight that may be cut off. */
  tail?: number;
  /** Default `glsl300`. */
  language?: ShaderLanguage;
}

/** A likely mistake in the options of a generated kernel. */
export interface ShaderWarning {
  code: 'zero-weights' | 'cut-off-tail';
  message: string;
}

/** A generated shader function, and its kernel. */
export interface GeneratedShader extends Taps {
  code: string;
  radius: number;
  /** The share of the Gaussian's weight that lies past the radius. */
  tail: number;
  warnings: ShaderWarning[];
}

/** GPUs flush anything below the smallest normal float32 to zero. */
const SMALLEST_WEIGHT = 1.1754944e-38;

/** Beside a white edge, cutting off a tail of this weight (half on each side) costs one 8-bit level. */
const VISIBLE_TAIL = 2 / 255;

function warningsFor(sigma: number, weights: number[], tail: number): ShaderWarning[] {
  const warnings: ShaderWarning[] = [];
  const advice = `A radius of ${gaussianRadius(sigma)} fits this sigma.`;
  const zeros = weights.filter((weight) => weight === 0).length;
  if (zeros > 0) {
    const message = `${zeros} of ${weights.length} weights are zero as 32-bit floats, so those fetches are wasted. ${advice}`;
    warnings.push({ code: 'zero-weights', message });
  }
  if (tail > VISIBLE_TAIL) {
    const message = `The radius cuts off ${(100 * tail).toPrecision(2)}% of the weight, so the blur is narrower than sigma. ${advice}`;
    warnings.push({ code: 'cut-off-tail', message });
  }
  return warnings;
}

/** Writes a complete one-axis function, `gaussianBlur`, for use in your own shader. */
export function generateShader(options: ShaderOptions): GeneratedShader {
  checkObject('options', options);
  const sigma = readNumber('sigma', options.sigma, 0, MAX_SIGMA);
  const language = options.language ?? 'glsl300';
  const [linear, correction] = [options.linear ?? true, options.correction ?? true];
  checkKeyword('language', language, ['glsl300', 'glsl100', 'wgsl', 'hlsl', 'json']);
  if (isGiven(options.radius) && isGiven(options.tail)) {
    throw new BlurError('invalid-option', 'Give radius or tail, not both.');
  }
  const maxTail = isGiven(options.tail) ? readNumber('tail', options.tail) : undefined;
  const radius = readNumber('radius', options.radius ?? gaussianRadius(sigma, maxTail));
  const taps = gaussianTaps({ sigma, radius, linear, correction });
  taps.weights = taps.weights.map((weight) => (weight < SMALLEST_WEIGHT ? 0 : weight));
  const tail = gaussianTail(sigma, radius);
  const code =
    language === 'json'
      ? `${JSON.stringify({ sigma, radius, linear, correction, ...taps }, null, 2)}\n`
      : writeFunction(language, taps, [
          `Gaussian blur along one axis: sigma ${sigma}, radius ${radius}, ${taps.weights.length} fetches.`,
          'Run it twice, with texelStep = (1 / width, 0) and then (0, 1 / height).',
          `The image must be premultiplied${linear ? ' and sampled with linear filtering' : ''}.`,
        ]);
  return { code, ...taps, radius, tail, warnings: warningsFor(sigma, taps.weights, tail) };
}
