import type { CheckedOptions } from '../options.js';
import type { Box, Pair, Ramp, Size } from '../types.js';
import type { CellMap } from './cells/rules.js';
import {
  inputsOf,
  resample,
  type DecodePass,
  type Decoding,
  type Layer,
  type Pass,
  type Processor,
  type SourceLayer,
} from './passes.js';

/** Which part of a source is blurred, and which part of that is shown. In pixels of the source. */
export interface Framing {
  /** Whole pixels. The picture ends here, and shapes are placed from its corner. */
  crop: Box;
  /** What the result covers, from the crop's corner. It may reach past the crop. */
  area: Box;
}

/** What a planner has to know of the stored picture. */
export interface Source extends Size {
  /** It is not premultiplied. */
  straight?: boolean;
  /** It is known to have an alpha of 1 throughout. */
  opaque?: boolean;
  /** Its values need no decoding, and are not rounded to bytes as they are, which would hide small errors. */
  deep?: boolean;
  /** By default all is blurred and shown. */
  framing?: Framing;
}

/** A whole job, from decoding to compositing, which a back end only carries out. */
export interface Plan {
  source: SourceLayer;
  /** Where the source layer starts in the stored picture, if it is a part of it. */
  cropped?: Pair;
  /** Where the source layer is not the stored picture: the plan that gives it its size. */
  resizing?: Plan;
  /** In order. The last one writes the result. */
  passes: Pass[];
  /** Where a sigma map and a mask lie, in picture space. */
  mapBox: Box;
  ramp?: Ramp;
  /** Where passes have `cells`. */
  cellMap?: CellMap;
}

export type Planner = (stored: Source, options: CheckedOptions, processor?: Processor) => Plan;

export function wholeOf({ width, height }: Size): Box {
  return { x: 0, y: 0, width, height };
}

export function framingOf(stored: Source): Framing {
  return stored.framing ?? { crop: wholeOf(stored), area: wholeOf(stored) };
}

export function decodingOf({ straight, deep }: Source, { light }: CheckedOptions): Decoding {
  return { premultiplies: !!straight, linearises: light === 'linear' && !deep };
}

export function decode(input: SourceLayer, decoding: Decoding, weighs?: DecodePass['weighs']): DecodePass {
  // A mask may be another each time.
  const reuseKey = weighs ? undefined : `decoded ${decoding.linearises},`;
  return { kind: 'decode', input, grids: input.grids, edges: ['clamp', 'clamp'], decoding, weighs, reuseKey };
}

export function needsDecoding({ premultiplies, linearises }: Decoding): boolean {
  return premultiplies || linearises;
}

export function passesFor(result: Layer): Pass[] {
  const ordered = new Set<Pass>();
  const visit = (layer: Layer): void => {
    if (layer.kind === 'source' || ordered.has(layer)) return;
    inputsOf(layer).forEach(visit);
    ordered.add(layer);
  };
  visit(result.kind === 'source' ? resample(result, result.grids) : result);
  return [...ordered];
}

export function resultOf({ passes }: Plan): Pass {
  return passes[passes.length - 1];
}
