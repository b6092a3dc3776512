import type { Region } from '../types.js';
import { warnOnce } from '../warn.js';

/** Regions from `transformShapes`, which are known to be in pixels however small they have become. */
export const scaledRegions = /* @__PURE__ */ new WeakSet<object>();

/** Many detectors give boxes as fractions of the image. Read as pixels, such a box hides nothing. */
export function isInFractions({ x, y, width, height }: Region): boolean {
  return width > 0 && height > 0 && [x, y, width, height].every((value) => value >= 0 && value <= 1);
}

/** The message has no values in it: a detector's boxes change on every frame, and would defeat `warnOnce`. */
export function warnOfFractions(): void {
  warnOnce(
    "A region's numbers are all within 0 to 1, but they are read as pixels. Multiply fractions by the image's size, or write percentages, as in xywh(10% 20% 30% 40%).",
  );
}
