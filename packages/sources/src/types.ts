import { type Pixels, type Size } from '@gpu-blur/math';

/** Anything that can be blurred. */
export type BlurSource =
  | HTMLImageElement
  | HTMLVideoElement
  | HTMLCanvasElement
  | OffscreenCanvas
  | ImageBitmap
  | ImageData
  | VideoFrame
  | Blob
  | Pixels;

/** The form of alpha that is wanted on the GPU. `any` takes whichever loses least for the least work. */
export type AlphaForm = 'straight' | 'premultiplied' | 'any';

/** A source that is ready to upload. */
export interface Decoded extends Size {
  name: string;
  content: (CanvasImageSource & TexImageSource) | Pixels;
  /** The colour space of `Pixels` content; the browser knows that of the others. */
  colorSpace?: PredefinedColorSpace;
  /** Whether a bitmap has straight alpha, which no upload flag can change. */
  straight?: boolean;
  opaque?: boolean;
  /** Set for video. Frames of one size with the same value are stored alike. */
  videoKind?: string;
  /** A direct upload would not give what `drawImage` shows. */
  mustBeDrawn?: boolean;
  /** Frees what decoding made. */
  close?(): void;
}

/** What newer browsers add to a frame. */
export interface Rotated {
  rotation?: number;
  flip?: boolean;
}

export type Context2d = CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;
