import { BlurError } from '@gpu-blur/math';
import { smallCanvas } from './small-canvas.js';
import type { MaskFunction, PersonMask, SelfieSegmentationLike } from './types.js';

type Results = Parameters<Parameters<SelfieSegmentationLike['onResults']>[0]>[0];

/** A call does not wait for an earlier one that is older than this. `blurTrack` gives up on a call after twice as long. */
const STUCK_MILLISECONDS = 1000;

/** The mask function for `@mediapipe/selfie_segmentation`, which reports to a listener before `send` resolves. */
export function selfieSegmentationMask(segmenter: SelfieSegmentationLike): MaskFunction {
  const downsample = smallCanvas();
  const copyForReading = smallCanvas({ willReadFrequently: true });
  let reported: Results | undefined;
  let loading: Promise<void> | undefined;
  let previous: { mask: Promise<PersonMask>; calledAt: number } | undefined;

  // The listener does nothing that could throw, since the segmenter would then reject every later frame.
  segmenter.onResults((results) => (reported = results));

  async function segment(frame: VideoFrame | HTMLVideoElement): Promise<PersonMask> {
    await segmenter.send({ image: downsample(frame).canvas });
    if (!reported) throw new BlurError('invalid-source', 'The segmenter reported no mask for the frame.');
    const { image, segmentationMask } = reported;
    reported = undefined;
    try {
      return confidencesIn(copyForReading(segmentationMask));
    } finally {
      for (const each of [image, segmentationMask]) if ('close' in each) each.close();
    }
  }

  return async (frame) => {
    // `send` would load the model too, but two loads at once break the segmenter.
    await (loading ??= segmenter.initialize().finally(() => (loading = undefined)));
    // A result does not say which frame it is for, so the calls take turns.
    const calledAt = performance.now();
    const ahead = previous && calledAt - previous.calledAt < STUCK_MILLISECONDS ? [previous.mask] : [];
    const mask = Promise.allSettled(ahead).then(() => segment(frame));
    previous = { mask, calledAt };
    return mask;
  };
}

/** The mask is pure red, with the confidence in its alpha. */
function confidencesIn(context: CanvasRenderingContext2D): PersonMask {
  const { width, height } = context.canvas;
  const pixels = context.getImageData(0, 0, width, height).data;
  const data = new Float32Array(width * height);
  for (let at = 0; at < data.length; at++) data[at] = pixels[4 * at + 3] / 255;
  return { data, width, height };
}
