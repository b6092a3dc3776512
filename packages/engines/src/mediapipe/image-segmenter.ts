import { BlurError } from '@gpu-blur/math';
import { smallCanvas } from './small-canvas.js';
import type { ImageSegmenterLike, MaskFunction, PersonMask } from './types.js';

type Result = ReturnType<ImageSegmenterLike['segment']>;

/** The mask function for `@mediapipe/tasks-vision`. That segmenter is synchronous, so calls cannot overlap. */
export function imageSegmenterMask(segmenter: ImageSegmenterLike): MaskFunction {
  const downsample = smallCanvas();
  let inVideoMode = true;
  let timestamp = 0;

  function segment(image: HTMLCanvasElement): Result {
    if (!inVideoMode) return segmenter.segment(image);
    // MediaPipe fails for good once a timestamp does not rise, and a frame's own starts again with each camera.
    timestamp = Math.max(timestamp + 1, performance.now());
    return segmenter.segmentForVideo(image, timestamp);
  }

  /** A segmenter does not expose its running mode, but it refuses the other mode's method before it does any work. */
  function segmentInEitherMode(image: HTMLCanvasElement): Result {
    try {
      return segment(image);
    } catch (error) {
      if (!String(error).includes('runningMode')) throw error;
      inVideoMode = !inVideoMode;
      return segment(image);
    }
  }

  return async (frame) => {
    const result = segmentInEitherMode(downsample(frame).canvas);
    try {
      return personIn(result);
    } finally {
      result.close();
    }
  };
}

function personIn({ confidenceMasks = [] }: Result): PersonMask {
  const [first] = confidenceMasks;
  if (!first)
    throw new BlurError(
      'invalid-option',
      'The ImageSegmenter gave no confidence mask. Create it with outputConfidenceMasks: true.',
    );
  const values = first.getAsFloat32Array();
  // A model with several classes lists the background first, and the others are all parts of the subject.
  const data = confidenceMasks.length > 1 ? values.map((background) => 1 - background) : values.slice();
  return { data, width: first.width, height: first.height };
}
