export { isBlink, isGecko, isWebKit, isWebKitGtk } from './browser.js';
export {
  createContext2d,
  MAX_CANVAS_PIXELS,
  pixelsOf,
  putPixels,
  setCanvasSize,
  toImageData,
  unreadable,
} from './canvas.js';
export { checkSource, decode } from './decode.js';
export { decodeVideo } from './decode-video.js';
export { freeDrawnCopies, withDrawnCopy } from './drawn-copies.js';
export type { AlphaForm, BlurSource, Context2d, Decoded } from './types.js';
export { needsColorConversion } from './video-colors.js';
export { YuvConverter } from './yuv-converter.js';
