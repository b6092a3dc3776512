import type { Pixels } from '@gpu-blur/math';
import type { BlurError } from '@gpu-blur/math/internal/errors.js';
import type { Values } from '../settings/values.js';

/** What is blurring the content. */
export type BlurBackend = 'webgl2' | 'cpu' | 'css';

/** A sigma map or a mask: the address of an image, or an image. */
export type BlurMap =
  string | HTMLImageElement | HTMLVideoElement | HTMLCanvasElement | OffscreenCanvas | ImageBitmap | Pixels;

/** The `blur-error` event. */
export type BlurErrorEvent = CustomEvent<BlurError>;

/** An element whose pixels can be blurred. */
export type Media = HTMLImageElement | HTMLVideoElement | HTMLCanvasElement;

/** CSS declarations, by property name. */
export type Declarations = Record<string, string>;

/** All that the element has been told. */
export interface Settings extends Values {
  /** A ramp or regions are waiting to be checked, and are not yet in force. */
  isChecking: boolean;
  src?: string;
  alt?: string;
  crossOrigin?: string;
  sigmaMap?: BlurMap;
  mask?: BlurMap;
  dither: boolean;
  spill: boolean;
  live: boolean;
}

declare global {
  interface GlobalEventHandlersEventMap {
    'blur-render': Event;
    'blur-error': BlurErrorEvent;
  }
}
