import { overlaps, union, windowsOf, type PatchworkPass } from '@gpu-blur/math/internal';
import { PIXEL } from '../workspace.js';
import type { BlurContext, OpenRaster, Rows, Span } from './rows.js';

export function patchwork(
  { workspace, height }: BlurContext,
  { parts, windows: written }: PatchworkPass,
  span: Span,
  open: OpenRaster,
): Rows {
  const width = span.end - span.start;
  const row = workspace.allocate(PIXEL * width);
  const patches = parts.flatMap((part) => {
    const windows = overlaps(windowsOf(part), [{ x: span.start, y: 0, width, height }]);
    if (!windows.length) return [];
    const bounds = windows.reduce(union);
    // A part is opened only when a row needs it, since a worker's band may miss the part altogether.
    let rows: Rows | undefined;
    return {
      windows,
      left: bounds.x,
      rows: () => (rows ??= open(part, { start: bounds.x, end: bounds.x + bounds.width })),
    };
  });
  return {
    width,
    write(y, to) {
      // No part writes outside the regions. Those pixels get zero weight, but zero would not cancel a leftover NaN.
      if (written) workspace.bytes.fill(0, to, to + PIXEL * width);
      for (const { windows, left, rows } of patches) {
        const crossed = windows.filter((window) => y >= window.y && y < window.y + window.height);
        if (crossed[0]?.width === width) return rows().write(y, to);
        if (crossed.length) rows().write(y, row);
        for (const { x, width: length } of crossed) {
          const from = row + PIXEL * (x - left);
          workspace.bytes.copyWithin(to + PIXEL * (x - span.start), from, from + PIXEL * length);
        }
      }
    },
  };
}
