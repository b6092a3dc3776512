import { areaOf, union } from '../boxes.js';
import type { Box } from '../types.js';

/** The fixed cost of a window, in pixels of work. */
const WINDOW_OVERHEAD = 4096;
/** The limit also keeps clustering linear in the number of boxes. */
const MAX_WINDOWS = 48;

/** Covers the boxes with few windows by merging nearby boxes. `sizeOf` counts a window's pixels of work. */
export function clustered(boxes: Box[], sizeOf: (box: Box) => number = areaOf): Box[] {
  const costOf = (box: Box): number => sizeOf(box) + WINDOW_OVERHEAD;
  const windows: Box[] = [];
  for (const box of boxes) {
    const extras = windows.map((window) => costOf(union(window, box)) - costOf(window));
    const least = Math.min(...extras);
    const nearest = extras.indexOf(least);
    if (least > costOf(box) && windows.length < MAX_WINDOWS) windows.push(box);
    else windows[nearest] = union(windows[nearest], box);
  }
  if (windows.length < 2) return windows;
  const all = windows.reduce(union);
  return windows.reduce((sum, window) => sum + costOf(window), 0) < costOf(all) ? windows : [all];
}
