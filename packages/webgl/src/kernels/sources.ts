import type { EffectKernelName, KernelName } from '@gpu-blur/gpu';
import composite from './composite.glsl';
import convert from './convert.glsl';
import fill from './fill.glsl';
import fixedTaps from './fixed-taps.glsl';
import gather from './gather.glsl';
import gatherLine from './gather-line.glsl';
import gauss from './gauss.glsl';
import graded from './graded.glsl';
import box from './integers/box.glsl';
import exact from './integers/exact.glsl';
import fixedPoint from './integers/fixed-point.glsl';
import floatBox from './integers/float-box.glsl';
import lines from './integers/lines.glsl';
import mean from './integers/mean.glsl';
import prefixSum from './integers/prefix-sum.glsl';
import sumLevel from './integers/sum-level.glsl';
import fitMask from './masks/fit-mask.glsl';
import overlay from './masks/overlay.glsl';
import predictMask from './masks/predict-mask.glsl';
import mipBlend from './mip-blend.glsl';
import region from './regions/region.glsl';
import regionEdges from './regions/region-edges.glsl';
import regionOutline from './regions/region-outline.glsl';
import weights from './shared/weights.glsl';
import conversion from './shared/conversion.glsl';
import mask from './shared/mask.glsl';
import strength from './shared/strength.glsl';
import spline from './spline.glsl';
import blocks from './survey/blocks.glsl';
import stats from './survey/stats.glsl';
import rules from './survey/rules.glsl';
import taps from './taps.glsl';
import textureUnits from './texture-units.glsl';

/** `textureUnits` is not a blur kernel: the device uses it to work around a fault of WebKitGTK. */
export type ShaderName = KernelName | 'textureUnits';

/** The files of each fragment shader but those of the effects, in order. All of them follow shared/read.glsl and shared/write.glsl. */
export const FRAGMENT_SOURCES: Record<Exclude<ShaderName, EffectKernelName>, string[]> = {
  fill: [fill],
  fixedTaps: [fixedTaps],
  taps: [taps],
  convert: [mask, conversion, convert],
  gauss: [gauss],
  spline: [spline],
  graded: [weights, graded],
  gather: [strength, mask, weights, gather],
  gatherLine: [strength, weights, gatherLine],
  mipBlend: [strength, mipBlend],
  composite: [mask, conversion, composite],
  region: [regionEdges, region],
  regionOutline: [regionEdges, regionOutline],
  fixedPoint: [exact, fixedPoint],
  mean: [exact, mean],
  sumLevel: [exact, lines, sumLevel],
  prefixSum: [exact, lines, prefixSum],
  box: [exact, lines, box],
  floatBox: [exact, lines, floatBox],
  predictMask: [conversion, predictMask],
  fitMask: [fitMask],
  overlay: [conversion, overlay],
  surveyStats: [stats],
  surveyRules: [rules],
  surveyBlocks: [blocks],
  textureUnits: [textureUnits],
};
