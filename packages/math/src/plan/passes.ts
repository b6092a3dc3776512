import type { EffectStep } from '../effects/passes.js';
import type { Axis, BlurEdge, Box, Pair, PlacedRegion, Size, Tap } from '../types.js';
import type { Cells } from './cells.js';

// Two coordinate spaces appear in plans. Image space counts source pixels from the top left corner.
// Texel space counts a raster's own texels, so that the centre of texel i is at i + ½.

/** One axis of a raster: texel i spans [origin + i·step, origin + (i + 1)·step) in image space. */
export interface Grid {
  readonly origin: number;
  readonly step: number;
  readonly size: number;
}

/** The image itself, as it is stored. */
export interface SourceRaster {
  readonly kind: 'source';
  readonly grids: Pair<Grid>;
}

interface Written {
  readonly grids: Pair<Grid>;
  /** The only texels that the pass writes, since nothing reads the others. By default it writes all. */
  readonly windows?: Box[];
  /** Limits the pass as `windows` does, but by the values of a sigma map or a mask. */
  readonly cells?: Cells;
  /** Equal keys over the same source give equal rasters, whatever sigma is. A key extends that of its input. */
  readonly reuseKey?: string;
}

interface Filter extends Written {
  readonly input: Raster;
  /** Edge modes. `mirror` and `repeat` apply at the image's borders, the others at the input raster's. */
  readonly edges: Pair<BlurEdge>;
}

/** A fixed list of bilinear fetches: a downsample, an upsample, or a short direct filter kernel. */
export interface TapsPass extends Filter {
  readonly kind: 'taps';
  readonly taps: readonly Tap[];
  readonly isDownsample?: boolean;
  /** Some weights are negative, so the result has to be put back into the range of colours. */
  readonly overshoots?: boolean;
}

/** A Gaussian along one axis, evaluated at each output texel wherever that falls between input texels. */
export interface GaussPass extends Filter {
  readonly kind: 'gauss';
  readonly axis: Axis;
  /** In the input's texel space. */
  readonly variance: number;
  /** The support is the 2·pairs input texels nearest to the output texel, and takes `pairs` fetches. */
  readonly pairs: number;
  /** Applies this edge mode to an input with a transparent gutter, by summing the blurs of the image's copies. */
  readonly fold?: 'mirror' | 'repeat';
  /** Asks for the one shader that serves every length, so that an animation compiles no other. */
  readonly anyLength?: boolean;
}

/** Upsamples one axis with the cubic B-spline: two fetches, and a variance of ⅓ texel² at every phase. */
export interface SplinePass extends Filter {
  readonly kind: 'spline';
  readonly axis: Axis;
}

/** mix(coarser, input, α(level)), with α taken from the sigma at each texel. */
export interface MipBlendPass extends Filter {
  readonly kind: 'mip-blend';
  readonly coarser: Raster;
  readonly level: number;
  readonly sigma: number;
}

/** A raster to gather from, and the variance in image space that it already has on each axis. */
export interface GatherLevel {
  readonly raster: Raster;
  readonly variance: Pair;
  /** The parts of the image whose pixels may pick this level, if they are known. */
  readonly zones?: Box[];
}

/** Each pixel picks the level that suits its sigma, or the source, and adds the variance that is missing. */
export interface GatherPass extends Filter {
  readonly kind: 'gather';
  readonly sigma: Pair;
  /** Sigma stops growing here, because the image has stopped changing. */
  readonly saturation: Pair;
  /** Level k serves pixels whose larger sigma is at least GATHER_FIRST_SIGMA · √2^k. */
  readonly levels: GatherLevel[];
  /** The least distance at which a pixel's Gaussian is truncated, in deviations. */
  readonly reach: number;
  /** The reach of a soft pixel, which is one that a mask makes partly subject. */
  readonly softReach: number;
  /** The fetches on each axis, if one support suits every level. Soft pixels are exempt. */
  readonly levelPairs?: number;
  readonly readsOnlyLevels?: boolean;
  /** All pixels of a column have the same sigma, so a CPU can gather along one axis at a time. */
  readonly variesByColumn?: boolean;
  /** Set where the pass blurs along this axis alone, and has no levels. */
  readonly axis?: Axis;
}

/**
 * A Gaussian along one axis, whose sigma changes evenly from row to row, or from column to column. Each pixel
 * gets the blur of its own sigma if the pass along the slope comes first.
 */
export interface GradedPass extends Filter {
  readonly kind: 'graded';
  readonly axis: Axis;
  /** The lines of the image that the pass writes, and the axis along which they follow one another. */
  readonly lines: { axis: Axis; start: number; length: number };
  /** Sigma on the first line, and on the last. */
  readonly firstSigma: number;
  readonly lastSigma: number;
  readonly saturation: number;
  /** The variance that the input already has, in image space. */
  readonly inputVariance: number;
  readonly pairs: number;
  /** The support is a gather's `levelPairs`, so the shader compensates for the truncated tails. */
  readonly isCutShort: boolean;
}

/** A raster assembled from parts, whose windows or cells cover it without overlapping. */
export interface PatchworkPass extends Written {
  readonly kind: 'patchwork';
  readonly parts: Pass[];
}

/** All boxes along one axis, each a difference of prefix sums. */
export interface BoxPass extends Filter {
  readonly kind: 'box';
  readonly axis: Axis;
  readonly radius: number;
  readonly passes: number;
  /** How far past the image each box's result is needed; the last entry is 0. */
  readonly gutters: number[];
}

/** All iterations of the 3×3 mean, on the image with a gutter around it. */
export interface MeanPass extends Filter {
  readonly kind: 'mean';
  readonly sigma: Pair;
  readonly iterations: Pair;
  readonly gutter: Pair;
}

/** The steps that make stored values premultiplied, and linear if they are blurred in linear light. */
export interface Conversion {
  readonly premultiplies: boolean;
  readonly linearises: boolean;
}

/** Converts the source. Under a mask it writes each pixel times its weight, or the weights alone. */
export interface ConvertPass extends Filter {
  readonly kind: 'convert';
  readonly conversion: Conversion;
  readonly weighs?: 'colours' | 'weights';
  /** Set if the pass also downsamples: the pixels that it converts and sums. */
  readonly taps?: readonly Tap[];
  /** The bilinear fetches that are equivalent to `taps`. */
  readonly filteredTaps?: readonly Tap[];
}

/**
 * Upsamples its input, the blur, and draws it over the sharp image where the regions and the mask let it show. Outside
 * its windows the pass copies the image.
 */
export interface CompositePass extends Filter {
  readonly kind: 'composite';
  readonly sharp: SourceRaster;
  readonly conversion: Conversion;
  /** Under a mask: the raster whose alpha is the blur of the weights, by which the input is divided. */
  readonly weights?: Raster;
  readonly regions?: PlacedRegion[];
}

/** A pass that only effects use. Its input may have to be read anywhere, and its edges apply at that raster's borders. */
export interface EffectPass extends Filter {
  readonly kind: 'effect';
  readonly step: EffectStep;
}

export type Pass =
  | ConvertPass
  | TapsPass
  | GaussPass
  | SplinePass
  | MipBlendPass
  | GatherPass
  | GradedPass
  | PatchworkPass
  | BoxPass
  | MeanPass
  | EffectPass
  | CompositePass;

/** An image on a grid: the source, or what a pass writes. */
export type Raster = SourceRaster | Pass;

/** What a plan is tuned for. */
export type Processor = 'gpu' | 'cpu';

export const AXES: Pair<Axis> = [0, 1];

export function perAxis<T>(value: (axis: Axis) => T): Pair<T> {
  return [value(0), value(1)];
}

export function withAxis<T>(pair: Pair<T>, axis: Axis, value: T): Pair<T> {
  return axis ? [pair[0], value] : [value, pair[1]];
}

export function sourceRaster({ width, height }: Size): SourceRaster {
  return { kind: 'source', grids: perAxis((axis) => ({ origin: 0, step: 1, size: axis ? height : width })) };
}

/** A grid that covers `length` pixels and `gutter` texels more on each side. */
export function coveringGrid(length: number, step: number, gutter: number): Grid {
  return { origin: -gutter * step, step, size: Math.ceil(length / step) + 2 * gutter };
}

/** One bilinear fetch a texel. */
export function resample(input: Raster, grids: Pair<Grid>): TapsPass {
  return { kind: 'taps', input, grids, edges: ['clamp', 'clamp'], taps: [[0, 0, 1]] };
}

interface LineTap {
  offset: number;
  weight: number;
}

export const UNFILTERED: LineTap[] = [{ offset: 0, weight: 1 }];

export function separableTaps([alongX, alongY]: Pair<LineTap[]>): Tap[] {
  return alongY.flatMap((y) => alongX.map((x): Tap => [x.offset, y.offset, x.weight * y.weight]));
}

export function sizeOf({ grids }: Raster): Size {
  return { width: grids[0].size, height: grids[1].size };
}

export function sameGrid(a: Grid, b: Grid): boolean {
  return a.origin === b.origin && a.step === b.step && a.size === b.size;
}

export function inputsOf(pass: Pass): Raster[] {
  if (pass.kind === 'patchwork') return pass.parts;
  if (pass.kind === 'composite') return [pass.input, pass.sharp, ...(pass.weights ? [pass.weights] : [])];
  if (pass.kind === 'mip-blend') return [pass.input, pass.coarser];
  return pass.kind === 'gather' ? [pass.input, ...pass.levels.map((level) => level.raster)] : [pass.input];
}

/** A copy of a pass that reads `replace(input)` in place of each input. */
export function withInputs(pass: Pass, replace: (input: Raster) => Raster): Pass {
  if (pass.kind === 'patchwork') return { ...pass, parts: pass.parts.map(replace) as Pass[] };
  const input = replace(pass.input);
  if (pass.kind === 'composite') return { ...pass, input, weights: pass.weights && replace(pass.weights) };
  if (pass.kind === 'mip-blend') return { ...pass, input, coarser: replace(pass.coarser) };
  if (pass.kind !== 'gather') return { ...pass, input };
  const levels = pass.levels.map((level) => ({ ...level, raster: replace(level.raster) }));
  return { ...pass, input, levels };
}
