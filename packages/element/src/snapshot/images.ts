import type { Size } from '@gpu-blur/math';
import type { BlurMap } from '../element/types.js';
import type { StyleSnapshot } from '../presentation/snapshot.js';
import { isImage, isVideo } from './content.js';

/** It is 0 × 0 for an SVG that has none, and for what has not loaded. */
export function naturalSize(image: Exclude<BlurMap, string>): Size {
  if (isImage(image)) return { width: image.naturalWidth, height: image.naturalHeight };
  if (isVideo(image)) return { width: image.videoWidth, height: image.videoHeight };
  return { width: image.width, height: image.height };
}

export function isBroken(image: HTMLImageElement): boolean {
  if (!image.complete || image.naturalWidth || !(image.currentSrc || image.getAttribute('src'))) return false;
  // Some browsers give an SVG without a size no natural width either; only a broken image cannot be drawn.
  try {
    document.createElement('canvas').getContext('2d')?.drawImage(image, 0, 0, 1, 1);
    return false;
  } catch {
    return true;
  }
}

/**
 * An SVG with a ratio and no size takes the width that it is offered, and a host that shrinks to fit offers none. No
 * style tells of that, so this reads layout.
 */
export function hasCollapsed({ content: { media }, child }: StyleSnapshot): boolean {
  if (!isImage(media) || !child?.natural || child.isBroken || !media.complete || !media.currentSrc)
    return false;
  const isAutomatic =
    child.box.width === 'auto' && child.box.height === 'auto' && child.box.display !== 'none';
  return isAutomatic && media.width === 0 && media.getClientRects().length > 0;
}
