import type { Pixels } from '@gpu-blur/math';
import { allocate, overlap, type Box } from '@gpu-blur/math/internal';
import { unreadable, type Context2d } from '@gpu-blur/sources';
import { copyPixels } from './copy-pixels.js';
import type { Layout } from './layout.js';
import type { Placement } from './options.js';
import { withScratch } from './scratch.js';

/** The sharp image can be larger than any canvas, so it is drawn in tiles. This is the largest square that iOS allows. */
const TILE_SIDE = 4096;

function tilesOf(box: Box): Box[] {
  const tiles: Box[] = [];
  for (let y = box.y; y < box.y + box.height; y += TILE_SIDE)
    for (let x = box.x; x < box.x + box.width; x += TILE_SIDE)
      tiles.push(overlap({ x, y, width: TILE_SIDE, height: TILE_SIDE }, box));
  return tiles;
}

function drawTile(context: Context2d, source: CanvasImageSource, placement: Placement, tile: Box): ImageData {
  const { a, b, c, d, e, f } = context.getTransform();
  const {
    crop,
    destination: { x, y, width, height },
  } = placement;
  return withScratch(context, tile, (scratch) => {
    scratch.setTransform(a, b, c, d, e - tile.x, f - tile.y);
    scratch.imageSmoothingEnabled = context.imageSmoothingEnabled;
    scratch.imageSmoothingQuality = context.imageSmoothingQuality;
    try {
      if (crop) scratch.drawImage(source, crop.x, crop.y, crop.width, crop.height, x, y, width, height);
      else scratch.drawImage(source, x, y, width, height);
      return scratch.getImageData(0, 0, tile.width, tile.height);
    } catch (cause) {
      throw unreadable('source', cause);
    }
  });
}

/** The pixels of `layout.whole`, with the sharp image on them as `context` would draw it on a transparent canvas. */
export function rasterise(
  context: Context2d,
  source: CanvasImageSource,
  placement: Placement,
  { sharp, whole }: Layout,
): Pixels {
  const data = allocate(4 * whole.width * whole.height);
  for (const tile of tilesOf(sharp))
    copyPixels({ ...tile, data: drawTile(context, source, placement, tile).data }, { ...whole, data });
  return { data, width: whole.width, height: whole.height };
}
