import type { BlurOptions, LenientOptions, Pixels } from '@gpu-blur/math';
import { checkObject, checkOptions, invalidOption } from '@gpu-blur/math/internal';
import { checkSource, type BlurSource } from '@gpu-blur/sources';
import { checkColorSpace, type SourceOptions } from '../functions/call.js';

/** Options of {@link blurTrack}. */
export interface TrackOptions extends BlurOptions {
  /** Stretched over each frame; its premultiplied red scales sigma. Read anew for each frame. */
  sigmaMap?: BlurSource;
  /** The subject to keep sharp: an image that is read anew for each frame, or a function that makes one from the frame. */
  mask?:
    | BlurSource
    | ((frame: VideoFrame | HTMLVideoElement) => BlurSource | undefined | Promise<BlurSource | undefined>);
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

/** Refuses at once what would otherwise drop every frame. */
export function checkTrackOptions(options: TrackOptions): void {
  checkOptions(options);
  checkColorSpace((options as SourceOptions).colorSpace);
  const { sigmaMap, mask } = options;
  if (sigmaMap !== undefined) checkSource(sigmaMap, 'sigmaMap');
  if (mask !== undefined && typeof mask !== 'function') checkSource(mask, 'mask');
  for (const name of ['fallback', 'onError'] as const) {
    if (options[name] && typeof options[name] !== 'function')
      throw invalidOption(name, options[name], 'a function');
  }
}
