import type { CheckedOptions } from '../options.js';
import type { Box, Pair, Ramp, Size } from '../types.js';
import type { Survey } from './cells.js';
import type { DirectBlur } from './direct-blur.js';
import {
  inputsOf,
  resample,
  withInputs,
  type ConvertPass,
  type Conversion,
  type Raster,
  type Pass,
  type SourceRaster,
} from './passes.js';

/** Which part of a source is blurred, and which part of that is shown. In pixels of the source. */
export interface Framing {
  /** Whole pixels. The image ends here, and shapes are placed from its corner. */
  crop: Box;
  /** What the result covers, measured from the crop's corner. The area may reach past the crop. */
  area: Box;
}

/** What a planner has to know of the stored image. */
export interface Source extends Size {
  straight?: boolean;
  opaque?: boolean;
  /** The values need no conversion, and the result is not rounded to bytes, which would hide small errors. */
  highPrecision?: boolean;
  /** By default all is blurred and shown. */
  framing?: Framing;
}

/** A whole blur, from conversion to compositing. A back end only carries it out. */
export interface Plan {
  source: SourceRaster;
  /** Where the source raster starts in the stored image, if it is a part of it. */
  cropped?: Pair;
  /** The plan that makes the source raster, if the stored image has to be resized first. */
  resizing?: Plan;
  /** In order. The last one writes the result. */
  passes: Pass[];
  /** Where a sigma map and a mask lie, in image space. */
  mapBox: Box;
  ramp?: Ramp;
  /** The same blur as `passes`, in a form that a CPU runs faster wherever the source is opaque. */
  direct?: DirectBlur;
  /** Set if any pass has `cells`. */
  survey?: Survey;
}

/** Returns a plan with the same result for less work, and leaves the given plan unchanged. */
export type Optimisation = (plan: Plan, options: CheckedOptions) => Plan;

/** Plans an effect on a converted image, at its own size. Callers pass it in, so that a bundle can do without it. */
export type EffectPlanner = (source: Raster, options: CheckedOptions) => Raster;

export function wholeOf({ width, height }: Size): Box {
  return { x: 0, y: 0, width, height };
}

export function framingOf(stored: Source): Framing {
  return stored.framing ?? { crop: wholeOf(stored), area: wholeOf(stored) };
}

export function conversionOf({ straight, highPrecision }: Source, { light }: CheckedOptions): Conversion {
  return { premultiplies: !!straight, linearises: light === 'linear' && !highPrecision };
}

export function convert(
  input: SourceRaster,
  conversion: Conversion,
  weighs?: ConvertPass['weighs'],
): ConvertPass {
  // The mask may change between blurs, so a weighted raster is not reused.
  const reuseKey = weighs ? undefined : `decoded ${conversion.linearises},`;
  const { grids } = input;
  return { kind: 'convert', input, grids, edges: ['clamp', 'clamp'], conversion, weighs, reuseKey };
}

export function needsConversion({ premultiplies, linearises }: Conversion): boolean {
  return premultiplies || linearises;
}

export function passesFor(result: Raster): Pass[] {
  const ordered = new Set<Pass>();
  const visit = (raster: Raster): void => {
    if (raster.kind === 'source' || ordered.has(raster)) return;
    inputsOf(raster).forEach(visit);
    ordered.add(raster);
  };
  visit(result.kind === 'source' ? resample(result, result.grids) : result);
  return [...ordered];
}

export function resultOf({ passes }: Plan): Pass {
  return passes[passes.length - 1];
}

export function withResult(plan: Plan, result: Raster): Plan {
  return { ...plan, passes: passesFor(result) };
}

/** Copies a plan through `change`, which gets each pass with its inputs already replaced, and the original. */
export function rewritten(plan: Plan, change: (pass: Pass, original: Pass) => Pass): Plan {
  const changed = new Map<Raster, Raster>();
  const replace = (raster: Raster): Raster => changed.get(raster) ?? raster;
  for (const pass of plan.passes) changed.set(pass, change(withInputs(pass, replace), pass));
  return withResult(plan, replace(resultOf(plan)));
}
