import type { Size } from '@gpu-blur/math';

/** A frame of the source: the frame itself where the browser has frame streams, and otherwise a video that shows it. */
export type Frame = VideoFrame | HTMLVideoElement;

export function sizeOfFrame(frame: Frame): Size {
  return 'videoWidth' in frame
    ? { width: frame.videoWidth, height: frame.videoHeight }
    : { width: frame.displayWidth, height: frame.displayHeight };
}

/**
 * Gives what to send for a frame: the output canvas, a bitmap that the pump closes, or the frame itself. Undefined drops
 * the frame. It never rejects.
 */
export type DrawFrame = (frame: Frame) => Promise<HTMLCanvasElement | ImageBitmap | Frame | undefined>;

/** Moves frames from a source to a new track, one at a time: those that arrive meanwhile are dropped. */
export interface Pump {
  readonly track: MediaStreamTrack;
  /** Takes the frames from this source from now on. */
  connect(source: MediaStreamTrack): void;
  stop(): void;
}
