// WGSL has no preprocessor, so every name that a shader mentions must be declared, even in a branch that a constant
// turns off. This table lists those names for each kernel. @gpu-blur/gpu gives their values.
import composite from './composite.wgsl';
import convert from './convert.wgsl';
import blocks from './effects/blocks.wgsl';
import disc from './effects/disc.wgsl';
import highlights from './effects/highlights.wgsl';
import radial from './effects/radial.wgsl';
import rowSums from './effects/row-sums.wgsl';
import slant from './effects/slant.wgsl';
import fill from './fill.wgsl';
import fixedTaps from './fixed-taps.wgsl';
import gather from './gather.wgsl';
import gauss from './gauss.wgsl';
import graded from './graded.wgsl';
import fixedPoint from './integers/fixed-point.wgsl';
import mean from './integers/mean.wgsl';
import mipBlend from './mip-blend.wgsl';
import movingAverage from './moving-average.wgsl';
import region from './regions/region.wgsl';
import regionEdges from './regions/region-edges.wgsl';
import regionOutline from './regions/region-outline.wgsl';
import conversion from './shared/conversion.wgsl';
import draw from './shared/draw.wgsl';
import mask from './shared/mask.wgsl';
import read from './shared/read.wgsl';
import strength from './shared/strength.wgsl';
import weights from './shared/weights.wgsl';
import write from './shared/write.wgsl';
import spline from './spline.wgsl';
import storedBytes from './stored-bytes.wgsl';
import taps from './taps.wgsl';

/** A uniform is one to four floats, or a list of such vectors. A list's length is a number, or a constant's name. */
export type UniformType = number | { components: number; length: number | string };

/** One WGSL file, and the names that it uses. */
export interface ShaderPart {
  code: string;
  /** With the value that each has when a draw leaves it out. */
  constants?: Record<string, 0 | false>;
  inputs?: string[];
  uniforms?: Record<string, UniformType>;
}

/** Enough levels to reach sigma 10,000. */
const GATHER_LEVELS = 26;

const READ_AND_WRITE: ShaderPart[] = [
  { code: read },
  {
    code: write,
    constants: { CLIPS: false, FROM_LINEAR: false, UNBOUNDED: false, DITHER: false, HALF_TARGET: false },
  },
];
const DRAW: ShaderPart = {
  code: draw,
  constants: { SRGB_TARGET: false },
  uniforms: { origin: 2, toInput: 4 },
};
const CONVERSION: ShaderPart = { code: conversion, constants: { TO_LINEAR: false } };
const WEIGHTS: ShaderPart = { code: weights, constants: { LEVEL_PAIRS: 0 } };
const REGION_EDGES: ShaderPart = { code: regionEdges, uniforms: { feather: 1 } };
const MASK: ShaderPart = {
  code: mask,
  constants: { MASK_EXPONENT: 0 },
  inputs: ['MASK'],
  uniforms: { toMask: 4, ownWeight: 1, backgroundWeight: 1 },
};
const STRENGTH: ShaderPart = {
  code: strength,
  constants: { SEGMENTS: 0, RADIAL: false },
  inputs: ['SIGMA_MAP'],
  uniforms: {
    toMap: 4,
    rampStart: 2,
    rampGrowth: 2,
    firstStrength: 1,
    segments: { components: 3, length: 'SEGMENTS' },
  },
};

const drawing = (...parts: ShaderPart[]): ShaderPart[] => [...READ_AND_WRITE, DRAW, ...parts];

/** The kernels that only a survey, the prefix sums or the steps before a plan need have no twin here, since this device uses none of those. */
export const SHADERS = {
  fill: drawing({ code: fill, uniforms: { color: 4 } }),
  storedBytes: drawing({ code: storedBytes, inputs: ['SOURCE'] }),
  fixedTaps: drawing({ code: fixedTaps, inputs: ['SOURCE'] }),
  taps: drawing({
    code: taps,
    constants: { ANY_COUNT: false },
    inputs: ['SOURCE'],
    uniforms: { taps: { components: 3, length: 'MOST_TAPS' }, clamps: 1 },
  }),
  convert: drawing(MASK, CONVERSION, {
    code: convert,
    constants: { WEIGHTS_ONLY: false },
    inputs: ['SOURCE'],
    uniforms: { firstPixel: 2, lastPixel: 2, fade: 2 },
  }),
  gauss: drawing({
    code: gauss,
    constants: { PAIRS: 0, LOOPS: false, FOLDS: false },
    inputs: ['SOURCE'],
    uniforms: { along: 2, falloff: 1, reach: 1, imageStart: 1, imageLength: 1, mirrors: 1 },
  }),
  spline: drawing({ code: spline, inputs: ['SOURCE'], uniforms: { along: 2 } }),
  graded: drawing(WEIGHTS, {
    code: graded,
    constants: { NARROW: false, CUT_SHORT: false, PAIRS: 0 },
    inputs: ['SOURCE'],
    uniforms: {
      along: 2,
      firstLine: 2,
      lineShare: 2,
      sigmas: 2,
      saturation: 1,
      inputVariance: 1,
      inputStep: 1,
      pairs: 1,
    },
  }),
  gather: drawing(STRENGTH, MASK, WEIGHTS, {
    code: gather,
    constants: { ONLY_LEVELS: false },
    inputs: ['SOURCE', 'ATLAS'],
    uniforms: {
      toImage: 4,
      toLevel: { components: 4, length: GATHER_LEVELS },
      levelVariance: { components: 2, length: GATHER_LEVELS },
      sigma: 2,
      saturation: 2,
      overFirstSigma: 1,
      lastLevel: 1,
      reach: 1,
      softReach: 1,
    },
  }),
  mipBlend: drawing(STRENGTH, {
    code: mipBlend,
    inputs: ['SOURCE', 'COARSER'],
    uniforms: { toImage: 4, sigma: 1, texelArea: 1, widening: 1, swing: 1, sharpVariance: 1 },
  }),
  composite: drawing(MASK, CONVERSION, {
    code: composite,
    constants: { RESIZED: false },
    inputs: ['SHARP', 'SOURCE', 'WEIGHTS', 'COVERAGE'],
  }),
  region: drawing(REGION_EDGES, {
    code: region,
    constants: { MAX_POINTS: 0 },
    uniforms: {
      box: 4,
      isEllipse: 1,
      cornerRadii: { components: 2, length: 4 },
      points: { components: 2, length: 'MAX_POINTS' },
      pointCount: 1,
      isEvenOdd: 1,
      onEdge: 1,
    },
  }),
  regionOutline: drawing(REGION_EDGES, {
    code: regionOutline,
    constants: { MAX_SEGMENTS: 0 },
    uniforms: { segments: { components: 4, length: 'MAX_SEGMENTS' }, segmentCount: 1 },
  }),
  fixedPoint: drawing({
    code: fixedPoint,
    constants: { FLOAT_BITS: false, INTEGER_TARGET: false },
    inputs: ['SOURCE'],
    uniforms: { scale: 1, white: 1 },
  }),
  mean: drawing({
    code: mean,
    constants: { REPEAT: false, FLOAT_BITS: false },
    inputs: ['SOURCE'],
    uniforms: { side: 2, last: 2 },
  }),
  slant: drawing({
    code: slant,
    inputs: ['SOURCE'],
    uniforms: {
      along: 2,
      slope: 1,
      cycle: 2,
      isCubic: 1,
      softness: 1,
      taps: { components: 3, length: 'TAP_CAPACITY' },
      count: 1,
    },
  }),
  disc: drawing({
    code: disc,
    inputs: ['SOURCE'],
    uniforms: { runs: { components: 3, length: 'RUN_CAPACITY' }, count: 1, unit: 1 },
  }),
  highlights: drawing({ code: highlights, inputs: ['SOURCE'], uniforms: { gain: 1, threshold: 1 } }),
  radial: drawing({
    code: radial,
    inputs: ['SOURCE'],
    uniforms: { direction: 2, center: 2, aspect: 1, deviation: 1, reach: 1, spacing: 1, steps: 2 },
  }),
  blocks: drawing({ code: blocks, inputs: ['SOURCE'], uniforms: { along: 2, count: 1 } }),
  rowSums: [
    { code: read },
    {
      code: rowSums,
      constants: { WORKGROUP_SIZE: 0 },
      inputs: ['SOURCE'],
      uniforms: { size: 2, scale: 1, white: 1 },
    },
  ],
  movingAverage: [
    ...READ_AND_WRITE,
    {
      code: movingAverage,
      constants: {
        MIRROR: false,
        REPEAT: false,
        CLAMP: false,
        VERTICAL: false,
        FOLDS: false,
        WORKGROUP_SIZE: 0,
      },
      inputs: ['SOURCE'],
      uniforms: {
        length: 1,
        shift: 1,
        radius: 1,
        corner: 2,
        lines: 1,
        outputLength: 1,
        segmentLength: 1,
        foldLength: 1,
      },
    },
  ],
} satisfies Record<string, ShaderPart[]>;

export type ShaderName = keyof typeof SHADERS;
