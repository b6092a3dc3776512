import type { CheckedOptions } from '../options.js';
import type { Box, Pair, Ramp, Size } from '../types.js';
import type { Survey } from './cells.js';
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
  /** What the result covers, from the crop's corner. It may reach past the crop. */
  area: Box;
}

/** What a planner has to know of the stored image. */
export interface Source extends Size {
  /** It is not premultiplied. */
  straight?: boolean;
  /** It is known to have an alpha of 1 throughout. */
  opaque?: boolean;
  /** Its values need no conversion, and are not rounded to bytes as they are, which would hide small errors. */
  highPrecision?: boolean;
  /** By default all is blurred and shown. */
  framing?: Framing;
}

/** A whole job, from conversion to compositing, which a back end only carries out. */
export interface Plan {
  source: SourceRaster;
  /** Where the source raster starts in the stored image, if it is a part of it. */
  cropped?: Pair;
  /** Where the source raster is not the stored image: the plan that gives it its size. */
  resizing?: Plan;
  /** In order. The last one writes the result. */
  passes: Pass[];
  /** Where a sigma map and a mask lie, in image space. */
  mapBox: Box;
  ramp?: Ramp;
  /** Where passes have `cells`. */
  survey?: Survey;
}

/** Gives a plan that has the same result for less work, and leaves the given one as it is. */
export type Optimisation = (plan: Plan, options: CheckedOptions) => Plan;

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
  // A mask may be another each time.
  const reuseKey = weighs ? undefined : `decoded ${conversion.linearises},`;
  return {
    kind: 'convert',
    input,
    grids: input.grids,
    edges: ['clamp', 'clamp'],
    conversion,
    weighs,
    reuseKey,
  };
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

/** A copy of a plan with `change` applied to each pass. It gets the pass with its inputs changed, and as it was. */
export function rewritten(plan: Plan, change: (pass: Pass, original: Pass) => Pass): Plan {
  const changed = new Map<Raster, Raster>();
  const replace = (raster: Raster): Raster => changed.get(raster) ?? raster;
  for (const pass of plan.passes) changed.set(pass, change(withInputs(pass, replace), pass));
  return withResult(plan, replace(resultOf(plan)));
}
