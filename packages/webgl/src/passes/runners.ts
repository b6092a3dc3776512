import type { Pass } from '@gpu-blur/math/internal';
import type { PassRunner } from './context.js';
import { runDecode } from './decode.js';
import { runGauss } from './gauss.js';
import { runSpline } from './spline.js';
import { runTaps } from './taps.js';

export type Runners = { [Kind in Pass['kind']]: PassRunner<Extract<Pass, { kind: Kind }>> };

/** All that a uniform Gaussian takes. The element loads the others only when it needs them. */
export const GAUSSIAN_RUNNERS = { decode: runDecode, taps: runTaps, gauss: runGauss, spline: runSpline };
