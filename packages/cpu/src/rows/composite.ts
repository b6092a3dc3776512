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
import { within, type BlurContext, type FieldRows, type OpenRaster, type Rows, type Span } from './rows.js';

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
      if (maskRow) workspace.kernels.scaleByBackground(weights, 0, maskRow(y), MASK_EXPONENT, width);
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

/** Each pixel's share of blur. The latest row is cached. */
function blurShares(context: BlurContext, { grids, regions }: CompositePass, span: Span): FieldRows {
  const { workspace } = context;
  const width = span.end - span.start;
  const maskRow = context.mask?.(within(grids, span));
  const shares = workspace.allocate(4 * width);
  const strip = { x: span.start, y: 0, width, height: context.height };
  const placed = regions
    ?.map((region) => ({ region, box: overlap(regionBox(region, context), strip) }))
    .filter(({ box }) => areaOf(box));

  function coverRegions(y: number): void {
    const values = workspace.floats.subarray(shares >>> 2, (shares >>> 2) + width).fill(regions ? 0 : 1);
    for (const { region, box } of placed ?? []) {
      if (y < box.y || y >= box.y + box.height) continue;
      cover(values.subarray(box.x - span.start, box.x + box.width - span.start), region, box.x, y);
    }
  }

  let row = -1;
  return (y) => {
    if (y === row) return shares;
    row = y;
    if (regions || !maskRow) coverRegions(y);
    if (maskRow) workspace.kernels.scaleByBackground(shares, regions ? shares : 0, maskRow(y), 1, width);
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
      kernels.mixRows(to, sharpRow, to, blurSharesAt(y), width);
    },
  };
}
