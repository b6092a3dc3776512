import {
  areaOf,
  coverageAlongRow,
  MASK_EXPONENT,
  MASK_OWN_WEIGHT,
  overlap,
  regionBox,
  resample,
  type CompositePass,
  type ConvertPass,
  type Raster,
  type PlacedRegion,
} from '@gpu-blur/math/internal';
import { PIXEL } from '../workspace.js';
import { within, type Job, type Open, type Rows, type Span } from './rows.js';

/** The image times each pixel's weight as background, or those weights alone. */
export function weighted(
  { workspace, source, subject }: Job,
  { grids, weighs }: ConvertPass,
  span: Span,
): Rows {
  const width = span.end - span.start;
  const weights = workspace.allocate(4 * width);
  const subjectOf = subject?.(within(grids, span));
  const image = weighs === 'colours' ? source(span) : undefined;
  return {
    width,
    write(y, to) {
      image?.write(y, to);
      const subjects = subjectOf?.(y) ?? [];
      const { floats } = workspace;
      for (let x = 0; x < subjects.length; x++) {
        let weight = 1;
        for (let power = 0; power < MASK_EXPONENT; power++) weight *= 1 - subjects[x];
        floats[(weights >>> 2) + x] = weight;
      }
      workspace.kernels.scaleRow(to, image ? to : 0, weights, width);
    },
  };
}

/** Raises the shares of a row's pixels, from column `left` on, to a region's coverage. */
function cover(shown: Float32Array, region: PlacedRegion, left: number, y: number): void {
  const coverageAt = coverageAlongRow(region, y + 0.5);
  // Any shape but a polygon is convex, so between two pixels that it covers fully it covers all.
  const reachesCore = (x: number): boolean => {
    const coverage = coverageAt(left + x + 0.5);
    shown[x] = Math.max(shown[x], coverage);
    return coverage === 1 && !region.polygon;
  };
  let [first, last] = [0, shown.length - 1];
  while (first <= last && !reachesCore(first)) first++;
  while (last > first && !reachesCore(last)) last--;
  shown.fill(1, first, last);
}

/** Gives how much of the blur shows at each pixel of a row. Asking again for the same row costs nothing. */
function shownShares(job: Job, { grids, regions }: CompositePass, span: Span): (y: number) => Float32Array {
  const subjectOf = job.subject?.(within(grids, span));
  const shown = new Float32Array(span.end - span.start);
  const strip = { x: span.start, y: 0, width: shown.length, height: job.height };
  const placed = regions
    ?.map((region) => ({ region, box: overlap(regionBox(region, job), strip) }))
    .filter(({ box }) => areaOf(box));
  let row = -1;
  return (y) => {
    if (y === row) return shown;
    row = y;
    shown.fill(regions ? 0 : 1);
    for (const { region, box } of placed ?? []) {
      if (y < box.y || y >= box.y + box.height) continue;
      cover(shown.subarray(box.x - span.start, box.x + box.width - span.start), region, box.x, y);
    }
    const subjects = subjectOf?.(y) ?? [];
    for (let x = 0; x < subjects.length; x++) shown[x] *= 1 - subjects[x];
    return shown;
  };
}

export function composite(job: Job, pass: CompositePass, span: Span, open: Open): Rows {
  const { workspace } = job;
  const { kernels } = workspace;
  const width = span.end - span.start;
  const enlarged = (raster: Raster): Rows => open(resample(raster, pass.grids))(span);
  const [sharp, blurred] = [open(pass.sharp)(span), enlarged(pass.input)];
  const weights = pass.weights && pass.weights !== pass.input ? enlarged(pass.weights) : undefined;
  const [sharpRow, weightsRow] = [0, 1].map(() => workspace.allocate(PIXEL * width));
  const shares = workspace.allocate(4 * width);
  const shownAt = shownShares(job, pass, span);
  return {
    width,
    shownAt,
    write(y, to) {
      blurred.write(y, to);
      sharp.write(y, sharpRow);
      weights?.write(y, weightsRow);
      if (pass.weights)
        kernels.compositeRow(to, sharpRow, to, weights ? weightsRow : to, MASK_OWN_WEIGHT, width);
      const shown = shownAt(y);
      workspace.floats.set(shown, shares >>> 2);
      kernels.mixRows(to, sharpRow, to, shares, width);
    },
  };
}
