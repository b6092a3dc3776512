import { runBox } from './box.js';
import { runComposite } from './composite.js';
import { runGather } from './gather.js';
import { runMean } from './mean.js';
import { runMipBlend } from './mip-blend.js';
import { GAUSSIAN_RUNNERS, type Runners } from './runners.js';

export const RUNNERS: Runners = {
  decode: GAUSSIAN_RUNNERS.decode,
  taps: GAUSSIAN_RUNNERS.taps,
  gauss: GAUSSIAN_RUNNERS.gauss,
  spline: GAUSSIAN_RUNNERS.spline,
  'mip-blend': runMipBlend,
  gather: runGather,
  box: runBox,
  mean: runMean,
  composite: runComposite,
};
