// The segmenters are described by their shape, so that these types resolve with either MediaPipe package alone.

/** A small mask with the aspect ratio of the frame. */
export interface PersonMask {
  /** The confidence, from 0 to 1, that each pixel belongs to a person. Rows run from top to bottom. */
  data: Float32Array;
  width: number;
  height: number;
}

/** Finds the person in a frame. Keep the frame open until the promise has settled. */
export type MaskFunction = (frame: VideoFrame | HTMLVideoElement) => Promise<PersonMask>;

/** The methods that are used of an `ImageSegmenter` from `@mediapipe/tasks-vision`. */
export interface ImageSegmenterLike {
  /** Used in the running mode `IMAGE`. */
  segment(image: HTMLCanvasElement): {
    confidenceMasks?: { width: number; height: number; getAsFloat32Array(): Float32Array }[];
    close(): void;
  };
  /** Used in the running mode `VIDEO`. */
  segmentForVideo(image: HTMLCanvasElement, timestamp: number): ReturnType<ImageSegmenterLike['segment']>;
}

/** The methods that are used of a `SelfieSegmentation` from `@mediapipe/selfie_segmentation`. */
export interface SelfieSegmentationLike {
  initialize(): Promise<void>;
  /** A segmenter has only one listener, so the mask function replaces yours. */
  onResults(
    listener: (
      results: Record<'image' | 'segmentationMask', HTMLCanvasElement | HTMLImageElement | ImageBitmap>,
    ) => void,
  ): void;
  send(inputs: { image: HTMLCanvasElement }): Promise<void>;
}
