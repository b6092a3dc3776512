import {
  inputsOf,
  perAxis,
  separableTaps,
  UNFILTERED,
  type Raster,
  type Pass,
  type TapsPass,
} from '../passes.js';

/** The centres of two texels of half size, in pixels from the border between them. */
const BOTH_HALVES = [-1, 1].map((offset) => ({ offset, weight: 0.5 }));

function isBoxHalving(raster: Raster): raster is TapsPass {
  return raster.kind === 'taps' && !!raster.isDownsample && raster.taps.length === 1;
}

/**
 * Lets a second box downsample read the source itself. That saves a fifth of the fetches of the two, and writing and
 * reading the largest raster. Other downsamples overlap, so they would need more fetches this way.
 */
export function fuseBoxHalvings(passes: Pass[]): void {
  const inputs = passes.flatMap(inputsOf);
  for (const second of passes.filter(isBoxHalving)) {
    const first = second.input;
    if (!isBoxHalving(first) || first.input.kind !== 'source') continue;
    const isShared = inputs.filter((input) => input === first).length > 1;
    if (isShared) continue;
    second.input = first.input;
    second.edges = first.edges;
    second.taps = separableTaps(
      perAxis((axis) => (second.grids[axis].step === 4 ? BOTH_HALVES : UNFILTERED)),
    );
  }
}
