import { BlurError, type Size } from '@gpu-blur/math';
import type { Box } from '../types.js';
import type { Drawable } from './pictures.js';

/** iOS refuses larger canvases. */
export const MAX_CANVAS_PIXELS = 16_777_216;

const TILE = 2048;

export function createContext(
  { width, height }: Size,
  colorSpace?: PredefinedColorSpace,
): CanvasRenderingContext2D {
  const context = Object.assign(document.createElement('canvas'), { width, height }).getContext('2d', {
    colorSpace,
  });
  if (!context)
    throw new BlurError('out-of-memory', `The browser refused a canvas of ${width} × ${height} pixels.`);
  return context;
}

/** Safari frees a canvas's memory only when it is emptied. */
export function discard(canvas: HTMLCanvasElement): void {
  canvas.width = canvas.height = 0;
}

function drawScaled(context: CanvasRenderingContext2D, source: Drawable, { x, y, width, height }: Box): void {
  // Firefox rounds the raster of a scaled SVG up, and for many sizes its float error makes that a pixel too many.
  const shave =
    source.image instanceof HTMLImageElement && (source.width !== width || source.height !== height)
      ? 1e-4
      : 0;
  context.drawImage(source.image, x, y, width - shave, height - shave);
}

/**
 * Averages exact 2×2 blocks. It goes by way of full-size tiles, because a browser that is asked for a smaller
 * image uses mipmaps of its own. An odd last row or column is paired with the one before it.
 */
function halve({ image, width, height }: Drawable, colorSpace: PredefinedColorSpace): Drawable {
  const half = createContext({ width: Math.ceil(width / 2), height: Math.ceil(height / 2) }, colorSpace);
  const [wholeX, wholeY] = [Math.ceil(width), Math.ceil(height)];
  const tile = createContext({ width: Math.min(wholeX, TILE), height: Math.min(wholeY, TILE) }, colorSpace);
  const spans = (length: number): number[][] =>
    [
      [0, length - (length % 2)],
      [Math.max(length - 2, 0), (length % 2) * Math.min(length, 2)],
    ].filter(([, size]) => size);
  for (let top = 0; top < wholeY; top += TILE) {
    for (let left = 0; left < wholeX; left += TILE) {
      tile.clearRect(0, 0, TILE, TILE);
      tile.drawImage(image, -left, -top, wholeX, wholeY);
      for (const [y, rows] of spans(Math.min(TILE, wholeY - top))) {
        for (const [x, columns] of spans(Math.min(TILE, wholeX - left))) {
          half.drawImage(
            tile.canvas,
            x,
            y,
            columns,
            rows,
            Math.ceil((left + x) / 2),
            Math.ceil((top + y) / 2),
            Math.ceil(columns / 2),
            Math.ceil(rows / 2),
          );
        }
      }
    }
  }
  discard(tile.canvas);
  return { image: half.canvas, width: width / 2, height: height / 2 };
}

/**
 * Draws a picture into a box without aliasing, whatever the browser's own filter is like: it is halved to
 * under twice the box, enlarged to just twice, and halved once more.
 */
export function drawSmoothly(
  context: CanvasRenderingContext2D,
  source: Drawable,
  box: Box,
  colorSpace: PredefinedColorSpace,
): void {
  const { x, y, width, height } = box;
  const twice = { width: 2 * context.canvas.width, height: 2 * context.canvas.height };
  const shrinks = Math.min(source.width / width, source.height / height) > 1.01;
  // Moving pictures cannot afford the detour, and have little detail that fine.
  const affordable =
    Math.max(twice.width * twice.height, (source.width * source.height) / 4) <= MAX_CANVAS_PIXELS;
  if (!shrinks || !affordable || source.image instanceof HTMLVideoElement) {
    context.imageSmoothingQuality = 'high';
    return drawScaled(context, source, box);
  }

  const doubled = createContext(twice, colorSpace);
  const temporary = [doubled.canvas];
  let small = source;
  while (small.width > 2 * width && small.height > 2 * height) {
    small = halve(small, colorSpace);
    temporary.push(small.image as HTMLCanvasElement);
  }
  // A halved picture may end within its last pixel.
  const [overX, overY] = [small.width, small.height].map((length) => (2 * Math.ceil(length)) / length);
  drawScaled(doubled, small, { x: 2 * x, y: 2 * y, width: overX * width, height: overY * height });
  context.imageSmoothingQuality = 'low';
  context.drawImage(doubled.canvas, 0, 0, twice.width / 2, twice.height / 2);
  temporary.forEach(discard);
}
