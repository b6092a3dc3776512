import { scaleOptions, type Size } from '@gpu-blur/math';
import { checkOptions } from '@gpu-blur/math/internal';
import { YuvConverter } from '@gpu-blur/sources';
import type { SourceOptions } from '../functions/call.js';
import { gpuIsSoftware } from '../functions/shared-context.js';
import { Background } from './background.js';
import { drawBlurred } from './draw-frame.js';
import type { TrackOptions } from './options.js';
import { sizeOfFrame, type Frame } from './pump.js';
import { TrackMask } from './track-mask.js';

/** Converts the lengths from pixels of a frame that is `referenceHeight` tall to pixels of this frame. */
function inFramePixels(options: TrackOptions, { width, height }: Size): TrackOptions {
  const factor = height / Number(options.referenceHeight ?? height);
  if (factor === 1) return options;
  return { ...options, ...scaleOptions({ width: width / factor, height: height / factor }, options, factor) };
}

/** Turns each frame of one track into its blurred form. */
export class FrameBlur {
  readonly mask = new TrackMask();
  readonly #target: { context: CanvasRenderingContext2D; takesBitmap: boolean };
  readonly #converter = new YuvConverter();
  #background: Background | undefined;

  constructor(context: CanvasRenderingContext2D, takesBitmap: boolean) {
    this.#target = { context, takesBitmap };
  }

  /** Returns a bitmap, the canvas that it has drawn into, or the frame itself if there is nothing to do. */
  async blur(
    frame: Frame,
    given: TrackOptions,
    signal: AbortSignal,
  ): Promise<ImageBitmap | HTMLCanvasElement | Frame> {
    const checked = checkOptions(given);
    const blursNothing = Math.max(...checked.sigma) === 0 && given.background === undefined;
    if (blursNothing) this.mask.forget();
    if (blursNothing && !checked.resize) return frame;

    const size = sizeOfFrame(frame);
    const { background, ...options } = inFramePixels(given, size);
    const behind =
      background === undefined
        ? undefined
        : await (this.#background ??= new Background()).for(background, size, options, signal);
    // The frame is converted first, since the mask may be a canvas that must be read as soon as it is returned.
    const source =
      ('format' in frame && gpuIsSoftware() ? await this.#converter.convert(frame) : undefined) ?? frame;
    const mask = blursNothing ? undefined : await this.mask.for(frame, options, signal);

    // The background has been blurred already. Without a mask there is no subject, and it is all that shows.
    const { resize, refineMask, fallback, colorSpace } = options as TrackOptions &
      Pick<SourceOptions, 'colorSpace'>;
    const unblurred = { sigma: 0, resize, refineMask, fallback, colorSpace };
    let drawn: Promise<ImageBitmap | undefined>;
    if (!behind) drawn = drawBlurred(this.#target, source, { ...options, mask });
    else if (mask) drawn = drawBlurred(this.#target, source, { ...unblurred, mask, background: behind });
    else drawn = drawBlurred(this.#target, behind, unblurred);
    return (await drawn) ?? this.#target.context.canvas;
  }
}
