import type { Size } from '@gpu-blur/math';

/** A canvas of the browser, or of a library such as `@napi-rs/canvas`. */
export interface CanvasLike extends Size {
  getContext(type: '2d'): unknown;
}

/** A 2D context of the browser, or of a library such as `@napi-rs/canvas`. */
export interface ContextLike {
  readonly canvas: Size;
  getTransform(): unknown;
}

/** An `img`, video, canvas, `ImageBitmap` or `VideoFrame`, or an image or canvas of a library such as `@napi-rs/canvas`. */
export type DrawableSource =
  HTMLImageElement | HTMLVideoElement | ImageBitmap | VideoFrame | CanvasLike | ImageLike;

/** An image of a library such as `@napi-rs/canvas`. */
export interface ImageLike extends Size {
  readonly complete: boolean;
}
