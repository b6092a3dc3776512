import { fromConfidences, MaskSteadier } from '@gpu-blur/math/internal';
import { checkSource, type BlurSource } from '@gpu-blur/sources';
import { inTime } from './in-time.js';
import type { TrackOptions } from './options.js';
import { sizeOfFrame, type Frame } from './pump.js';
import { toPixels } from './to-pixels.js';

const SECONDS_FOR_A_MASK = 2;

/** A segmenter may load its model during its first call. */
const SECONDS_FOR_THE_FIRST_MASK = 10;

/** Gets the mask for each frame of a track. */
export class TrackMask {
  readonly #called = new WeakSet<object>();
  #steadier: MaskSteadier | undefined;

  /** Undefined if there is no mask, which leaves nothing sharp. */
  async for(
    frame: Frame,
    { mask, refineMask }: TrackOptions,
    signal: AbortSignal,
  ): Promise<BlurSource | undefined> {
    const size = sizeOfFrame(frame);
    // A frame that fails leaves no history, since the next mask may come much later.
    const steadier = this.#steadier ?? new MaskSteadier();
    this.forget();
    const given = typeof mask === 'function' ? await this.#call(mask, frame, signal) : mask;
    if (given === undefined || given === null) return undefined;
    const source = fromConfidences(given, size);
    if (!refineMask) return source;
    checkSource(source, 'mask');
    const pixels = await inTime(toPixels(source, 'mask'), {
      name: 'mask',
      seconds: SECONDS_FOR_THE_FIRST_MASK,
      signal,
    });
    this.#steadier = steadier;
    return steadier.next(pixels, size);
  }

  /** Starts the steadying afresh, for frames that have nothing to do with the earlier ones. */
  forget(): void {
    this.#steadier = undefined;
  }

  #call<Mask>(
    segment: (frame: Frame) => Mask | Promise<Mask>,
    frame: Frame,
    signal: AbortSignal,
  ): Promise<Mask> {
    const seconds = this.#called.has(segment) ? SECONDS_FOR_A_MASK : SECONDS_FOR_THE_FIRST_MASK;
    this.#called.add(segment);
    return inTime(segment(frame), { name: 'mask', seconds, signal });
  }
}
