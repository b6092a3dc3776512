import { invalidOption } from '@gpu-blur/math/internal';
import { imageSegmenterMask } from './mediapipe/image-segmenter.js';
import { selfieSegmentationMask } from './mediapipe/selfie-segmentation.js';
import type { ImageSegmenterLike, MaskFunction, SelfieSegmentationLike } from './mediapipe/types.js';

export { BlurError } from '@gpu-blur/math';
export type {
  ImageSegmenterLike,
  MaskFunction,
  PersonMask,
  SelfieSegmentationLike,
} from './mediapipe/types.js';

/** Tracks that share a segmenter must also share its one listener and its rising timestamps. */
const masks = new WeakMap<object, MaskFunction>();

/**
 * Turns a MediaPipe segmenter into a function for the `mask` option of `blurTrack`. You still own the segmenter, so
 * close it after the track has stopped.
 */
export function mediapipeMask(segmenter: ImageSegmenterLike | SelfieSegmentationLike): MaskFunction {
  const mask = masks.get(segmenter) ?? createMask(segmenter);
  masks.set(segmenter, mask);
  return mask;
}

function createMask(segmenter: unknown): MaskFunction {
  if (hasMethods<ImageSegmenterLike>(segmenter, ['segment', 'segmentForVideo']))
    return imageSegmenterMask(segmenter);
  if (hasMethods<SelfieSegmentationLike>(segmenter, ['initialize', 'onResults', 'send']))
    return selfieSegmentationMask(segmenter);
  throw invalidOption(
    'The segmenter',
    segmenter,
    hasMethods<Promise<unknown>>(segmenter, ['then'])
      ? 'awaited first'
      : 'an ImageSegmenter of @mediapipe/tasks-vision or a SelfieSegmentation of @mediapipe/selfie_segmentation',
  );
}

function hasMethods<Type>(value: unknown, names: (keyof Type)[]): value is Type {
  return names.every((name) => typeof (value as Type | undefined)?.[name] === 'function');
}
