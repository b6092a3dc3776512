import { planBlur } from '@gpu-blur/math/internal';
import type { Kit, Runners } from './kit.js';
import { runBox } from './passes/box.js';
import { runComposite } from './passes/composite.js';
import { runDecode } from './passes/decode.js';
import { runGather } from './passes/gather.js';
import { runGauss } from './passes/gauss.js';
import { runGraded } from './passes/graded.js';
import { runMean } from './passes/mean.js';
import { runMipBlend } from './passes/mip-blend.js';
import { runPatchwork } from './passes/patchwork.js';
import { runSpline } from './passes/spline.js';
import { runTaps } from './passes/taps.js';

export const RUNNERS: Runners = {
  convert: runDecode,
  taps: runTaps,
  gauss: runGauss,
  spline: runSpline,
  'mip-blend': runMipBlend,
  gather: runGather,
  graded: runGraded,
  patchwork: runPatchwork,
  box: runBox,
  mean: runMean,
  composite: runComposite,
};

export const FULL_KIT: Kit = { plan: planBlur, runners: RUNNERS };
