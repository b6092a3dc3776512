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
import { within, type BlurContext, type OpenRaster, type Rows, type Span } from './rows.js';

/** Multiplies the image by each pixel's background weight under the mask, or gives the weights alone. */
export function weighted(
  { workspace, source, mask }: BlurContext,
  { grids, weighs }: ConvertPass,
  span: Span,
): Rows {
  const width = span.end - span.start;
  const weights = workspace.allocate(4 * width);
  const maskRow = mask?.(within(grids, span));
  const image = weighs === 'colours' ? source(span) : undefined;
  return {
    width,
    write(y, to) {
      image?.write(y, to);
      const maskValues = maskRow?.(y) ?? [];
      const { floats } = workspace;
      for (let x = 0; x < maskValues.length; x++) {
        let weight = 1;
        for (let power = 0; power < MASK_EXPONENT; power++) weight *= 1 - maskValues[x];
        floats[(weights >>> 2) + x] = weight;
      }
      workspace.kernels.scaleRow(to, image ? to : 0, weights, width);
    },
  };
}

/** Raises each pixel's share of blur to at least the region's coverage. `left` is the column of the first pixel. */
function cover(shares: Float32Array, region: PlacedRegion, left: number, y: number): void {
  const coverageAt = coverageAlongRow(region, y + 0.5);
  // Every shape but a polygon is convex, so all pixels between two fully covered pixels are fully covered too.
  const reachesCore = (x: number): boolean => {
    const coverage = coverageAt(left + x + 0.5);
    shares[x] = Math.max(shares[x], coverage);
    return coverage === 1 && !region.polygon;
  };
  let [first, last] = [0, shares.length - 1];
  while (first <= last && !reachesCore(first)) first++;
  while (last > first && !reachesCore(last)) last--;
  shares.fill(1, first, last);
}

/** Returns a function that gives each pixel's share of blur in row `y`. The latest row is cached. */
function blurShares(
  context: BlurContext,
  { grids, regions }: CompositePass,
  span: Span,
): (y: number) => Float32Array {
  const maskRow = context.mask?.(within(grids, span));
  const shares = new Float32Array(span.end - span.start);
  const strip = { x: span.start, y: 0, width: shares.length, height: context.height };
  const placed = regions
    ?.map((region) => ({ region, box: overlap(regionBox(region, context), strip) }))
    .filter(({ box }) => areaOf(box));
  let row = -1;
  return (y) => {
    if (y === row) return shares;
    row = y;
    shares.fill(regions ? 0 : 1);
    for (const { region, box } of placed ?? []) {
      if (y < box.y || y >= box.y + box.height) continue;
      cover(shares.subarray(box.x - span.start, box.x + box.width - span.start), region, box.x, y);
    }
    const maskValues = maskRow?.(y) ?? [];
    for (let x = 0; x < maskValues.length; x++) shares[x] *= 1 - maskValues[x];
    return shares;
  };
}

export function composite(context: BlurContext, pass: CompositePass, span: Span, open: OpenRaster): Rows {
  const { workspace } = context;
  const { kernels } = workspace;
  const width = span.end - span.start;
  const upsampled = (raster: Raster): Rows => open(resample(raster, pass.grids), span);
  const [sharp, blurred] = [open(pass.sharp, span), upsampled(pass.input)];
  const weights = pass.weights && pass.weights !== pass.input ? upsampled(pass.weights) : undefined;
  const [sharpRow, weightsRow] = [0, 1].map(() => workspace.allocate(PIXEL * width));
  const shares = workspace.allocate(4 * width);
  const blurSharesAt = blurShares(context, pass, span);
  return {
    width,
    blurSharesAt,
    write(y, to) {
      blurred.write(y, to);
      sharp.write(y, sharpRow);
      weights?.write(y, weightsRow);
      if (pass.weights)
        kernels.divideByWeights(to, sharpRow, to, weights ? weightsRow : to, MASK_OWN_WEIGHT, width);
      workspace.floats.set(blurSharesAt(y), shares >>> 2);
      kernels.mixRows(to, sharpRow, to, shares, width);
    },
  };
}
