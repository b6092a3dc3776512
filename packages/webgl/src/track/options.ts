import type { BlurOptions, Confidences, LenientOptions, Pixels } from '@gpu-blur/math';
import {
  checkObject,
  checkOptions,
  invalidOption,
  isConfidences,
  readInteger,
} from '@gpu-blur/math/internal';
import { checkSource, type BlurSource } from '@gpu-blur/sources';
import { checkColorSpace, type SourceOptions } from '../functions/call.js';

/** Options of {@link blurTrack}. */
export interface TrackOptions extends BlurOptions {
  /** Stretched over each frame; its premultiplied red scales sigma. Read anew for each frame. */
  sigmaMap?: BlurSource;
  /** The subject to keep sharp: an image that is read anew for each frame, or a function that makes one from the frame. */
  mask?:
    | BlurSource
    | Confidences
    | ((
        frame: VideoFrame | HTMLVideoElement,
      ) => BlurSource | Confidences | undefined | Promise<BlurSource | Confidences | undefined>);
  /** Snaps a small or soft mask to the edges in each frame, firms it up, and steadies it over time. Default false. */
  refineMask?: boolean;
  /**
   * Shows an image, a video or a CSS colour behind the subject, in place of the camera's own background. It is cropped
   * to cover the frame, and blurred by sigma, so give `sigma: 0` for a sharp one.
   */
  background?: BlurSource | string;
  /** Makes all lengths pixels of a frame this tall, so that the look holds when the resolution changes. */
  referenceHeight?: number;
  /** Used where there is no WebGL2: pass `blurPixels` of `@gpu-blur/cpu`. */
  fallback?: (
    pixels: Pixels,
    options: BlurOptions & { sigmaMap?: Pixels; mask?: Pixels },
  ) => Pixels | Promise<Pixels>;
  /** Told when a frame could not be blurred. That frame is dropped, never passed on sharp. By default, a console warning. */
  onError?: (error: unknown) => void;
}

/** A copy in which `null` has become `undefined`, since both mean that an option is not given. */
export function withoutNulls(options: LenientOptions<TrackOptions> | undefined): TrackOptions {
  const given = checkObject('options', options ?? {}, 'an object such as { sigma: 6 }');
  return Object.fromEntries(Object.entries(given).map(([name, value]) => [name, value ?? undefined]));
}

/** The tallest image that can be blurred. */
const MAX_REFERENCE_HEIGHT = 32_767;

/** A canvas ignores a fill style that it cannot parse, and so keeps whichever one it had. */
function isColour(text: string): boolean {
  const context = document.createElement('canvas').getContext('2d') as CanvasRenderingContext2D;
  const parsedAfter = (before: string): unknown => {
    context.fillStyle = before;
    context.fillStyle = text;
    return context.fillStyle;
  };
  return parsedAfter('#000') === parsedAfter('#fff');
}

/** Refuses at once what would otherwise drop every frame. */
export function checkTrackOptions(options: TrackOptions): void {
  checkOptions(options);
  checkColorSpace((options as SourceOptions).colorSpace);
  const { sigmaMap, mask, background, referenceHeight } = options;
  if (sigmaMap !== undefined) checkSource(sigmaMap, 'sigmaMap');
  if (mask !== undefined && typeof mask !== 'function' && !isConfidences(mask)) checkSource(mask, 'mask');
  if (typeof background !== 'string' && background !== undefined) checkSource(background, 'background');
  else if (background !== undefined && !isColour(background))
    throw invalidOption(
      'background',
      background,
      'a CSS colour, or an image or a video that you have loaded',
    );
  if (referenceHeight !== undefined) readInteger('referenceHeight', referenceHeight, 1, MAX_REFERENCE_HEIGHT);
  for (const name of ['fallback', 'onError'] as const) {
    if (options[name] && typeof options[name] !== 'function')
      throw invalidOption(name, options[name], 'a function');
  }
}
