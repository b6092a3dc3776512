import type { BlurError, Pixels } from '@gpu-blur/math';

/** What is blurring the content. */
export type BlurBackend = 'webgl2' | 'cpu' | 'css';

/** A sigma map or a mask: the address of an image, or a picture. */
export type BlurMap =
  string | HTMLImageElement | HTMLVideoElement | HTMLCanvasElement | OffscreenCanvas | ImageBitmap | Pixels;

/** The `blur-error` event. */
export type BlurErrorEvent = CustomEvent<BlurError>;

/** An element whose pixels can be blurred. */
export type Media = HTMLImageElement | HTMLVideoElement | HTMLCanvasElement;

/** In CSS pixels. */
export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

declare global {
  interface GlobalEventHandlersEventMap {
    'blur-render': Event;
    'blur-error': BlurErrorEvent;
  }
}
