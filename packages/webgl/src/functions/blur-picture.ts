import { BlurError, type LenientOptions } from '@gpu-blur/math';
import { show } from '@gpu-blur/math/internal';
import type { BlurSource } from '@gpu-blur/sources';
import type { HeldSource } from '../upload/held-source.js';
import type { SourceOptions } from './call.js';
import { toContext } from './outputs.js';
import { callBlur, callForBitmap, callForImageData, holdSource, type GetImage } from './public-call.js';

/**
 * A source that is uploaded once and blurred many times. When only the options change, nothing is uploaded
 * and the downsamples are reused. Keep the source alive: it is read again if the context is lost.
 */
export class BlurPicture {
  #source: BlurSource | undefined;
  #held: HeldSource | undefined;

  readonly #getImage: GetImage = () => {
    if (this.#disposed) throw new BlurError('disposed', 'This BlurPicture has been disposed.');
    this.#held ??= holdSource(this.#source as BlurSource, 'source', 'any');
    return { image: this.#held.retain(), reused: true };
  };
  #disposed = false;

  /** Does no work: the source is read by the first blur. */
  constructor(source: BlurSource) {
    this.#source = source;
  }

  /** Says that the source's pixels have changed, or replaces it. The next blur reads it anew. */
  update(source: BlurSource | undefined = this.#source): void {
    this.#held?.release();
    this.#held = undefined;
    this.#source = source;
  }

  /** As the function {@link blur}. */
  blur(options?: LenientOptions<SourceOptions>): Promise<ImageBitmap>;
  /** The same, with exactly typed options. */
  blur(options?: SourceOptions): Promise<ImageBitmap>;
  blur(options?: LenientOptions<SourceOptions>): Promise<ImageBitmap> {
    return callForBitmap(this.#getImage, options);
  }

  /** As the function {@link blurToImageData}. */
  blurToImageData(options?: LenientOptions<SourceOptions>): Promise<ImageData>;
  /** The same, with exactly typed options. */
  blurToImageData(options?: SourceOptions): Promise<ImageData>;
  blurToImageData(options?: LenientOptions<SourceOptions>): Promise<ImageData> {
    return callForImageData(this.#getImage, options);
  }

  /** Gives a 2D canvas the result's size and replaces its content with the blur, with no bitmap in between. */
  drawTo(
    context: CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D,
    options?: LenientOptions<SourceOptions>,
  ): Promise<void>;
  /** The same, with exactly typed options. */
  drawTo(
    context: CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D,
    options?: SourceOptions,
  ): Promise<void>;
  async drawTo(
    context: CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D,
    options?: LenientOptions<SourceOptions>,
  ): Promise<void> {
    if (typeof context?.putImageData !== 'function') {
      throw new BlurError('invalid-option', `drawTo needs a 2D canvas context, but got ${show(context)}.`);
    }
    await callBlur(this.#getImage, options, toContext(context));
  }

  /** Frees the image's textures. Blurs that have already been asked for still finish. */
  dispose(): void {
    this.update();
    this.#source = undefined;
    this.#disposed = true;
  }
}
