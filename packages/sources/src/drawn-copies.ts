import type { Size } from '@gpu-blur/math';
import { createContext2d } from './canvas.js';

/** Enough for a few videos of different sizes to play without a canvas being made for each frame. */
const MAX_KEPT = 6;

/** By size and colour space, least recently used first. */
const kept = /* @__PURE__ */ new Map<string, OffscreenCanvasRenderingContext2D>();

export function freeDrawnCopies(keep = 0): void {
  for (const [key, { canvas }] of kept) {
    if (kept.size <= keep) return;
    kept.delete(key);
    // Safari frees a canvas's memory only when the canvas is emptied.
    canvas.width = canvas.height = 0;
  }
}

/** Lends `use` a canvas that holds what `drawImage` shows of an image. */
export function withDrawnCopy<T>(
  image: CanvasImageSource,
  { width, height }: Size,
  colorSpace: PredefinedColorSpace,
  use: (canvas: OffscreenCanvas) => T,
): T {
  const key = `${width} ${height} ${colorSpace}`;
  const context = kept.get(key) ?? createContext2d({ width, height }, { colorSpace });
  // The canvas is kept only on success, since an image from another origin taints it for good.
  kept.delete(key);
  context.clearRect(0, 0, width, height);
  context.drawImage(image, 0, 0, width, height);
  const result = use(context.canvas);
  kept.set(key, context);
  freeDrawnCopies(MAX_KEPT);
  return result;
}
