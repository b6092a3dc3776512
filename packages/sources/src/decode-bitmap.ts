import { viaBitmap } from './decode-image.js';
import type { AlphaForm, Decoded } from './types.js';
import { isBlink, isGecko } from './browser.js';
import { createContext2d } from './canvas.js';

const SAMPLE_SIDE = 32;

/** More than rounding or dither can add to a colour. */
const CLEARLY_BRIGHTER = 8;

/** Whether a bitmap, as it is drawn, has colours above their alpha, which premultiplied ones cannot be. */
function isDrawnTooBright(bitmap: ImageBitmap): boolean {
  const side = SAMPLE_SIDE;
  const context = createContext2d({ width: side, height: 2 * side }, { willReadFrequently: true });
  context.fillRect(0, 0, side, side);
  for (const top of [0, side]) context.drawImage(bitmap, 0, top, side, side);
  const [onBlack, alone] = [0, side].map((top) => context.getImageData(0, top, side, side).data);
  return onBlack.some((level, index) => index % 4 < 3 && level > alone[index | 3] + CLEARLY_BRIGHTER);
}

/**
 * A bitmap does not say whether it is premultiplied. Only Chromium converts alpha correctly in a copy: WebKit may
 * premultiply twice, and Firefox may not unpremultiply. So those browsers draw the bitmap instead.
 */
export function decodeBitmap(
  bitmap: ImageBitmap,
  name: string,
  alpha: AlphaForm,
): Decoded | Promise<Decoded> {
  if (isBlink()) return viaBitmap(bitmap, name, alpha === 'straight');
  const drawn = { name, content: bitmap, width: bitmap.width, height: bitmap.height, mustBeDrawn: true };
  try {
    // WebKit draws a straight bitmap of ImageData as if it were premultiplied, but copies it correctly.
    return !isGecko() && isDrawnTooBright(bitmap) ? viaBitmap(bitmap, name, false) : drawn;
  } catch {
    // The bitmap is from another origin, which the upload will report.
    return drawn;
  }
}
