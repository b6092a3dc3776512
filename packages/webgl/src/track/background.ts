import type { Size } from '@gpu-blur/math';
import { typeOf } from '@gpu-blur/math/internal';
import {
  createContext2d,
  decode,
  putPixels,
  setCanvasSize,
  type BlurSource,
  type Decoded,
} from '@gpu-blur/sources';
import { drawBlurred } from './draw-frame.js';
import { inTime } from './in-time.js';
import type { TrackOptions } from './options.js';

const SECONDS_TO_LOAD = 10;

/** The pixels of these never change, except that an img can get another address. */
const UNCHANGING_TYPES = ['String', 'HTMLImageElement', 'ImageBitmap', 'Blob', 'File'];

const createContext = (): CanvasRenderingContext2D =>
  document.createElement('canvas').getContext('2d') as CanvasRenderingContext2D;

function drawable({ content, colorSpace }: Decoded): CanvasImageSource {
  if (!('data' in content)) return content;
  const context = createContext2d(content);
  putPixels(context, content, colorSpace);
  return context.canvas;
}

/** Fills the canvas with the middle of the image, as `object-fit: cover` does. */
function cover(context: CanvasRenderingContext2D, image: Decoded): void {
  const { width, height } = context.canvas;
  const scale = Math.max(width / image.width, height / image.height);
  const [shownWidth, shownHeight] = [scale * image.width, scale * image.height];
  context.imageSmoothingQuality = 'high';
  context.drawImage(
    drawable(image),
    (width - shownWidth) / 2,
    (height - shownHeight) / 2,
    shownWidth,
    shownHeight,
  );
}

/** Makes what goes behind the subject: the background at the size of a frame, blurred. */
export class Background {
  #sharp = createContext();
  readonly #blurred = createContext();
  /** What the blurred canvas was drawn for, if it can serve the next frame too. */
  #drawnFor: unknown[] = [];

  /** The lengths in `options` are in pixels of the frame. */
  async for(
    background: BlurSource | string,
    size: Size,
    options: TrackOptions,
    signal: AbortSignal,
  ): Promise<HTMLCanvasElement> {
    const blurOptions = { ...options, background: undefined, mask: undefined, resize: undefined };
    const { src, currentSrc } = background as HTMLImageElement;
    const key = [
      background,
      src,
      currentSrc,
      JSON.stringify([size, { ...blurOptions, sigmaMap: undefined }]),
    ];
    if (options.sigmaMap || key.some((value, index) => value !== this.#drawnFor[index])) {
      this.#drawnFor = [];
      try {
        await this.#drawSharp(background, size, signal);
        await drawBlurred({ context: this.#blurred, takesBitmap: false }, this.#sharp.canvas, blurOptions);
      } catch (error) {
        // An image from another origin taints a canvas for good, which would make every later background fail too.
        this.#sharp = createContext();
        throw error;
      }
      if (UNCHANGING_TYPES.includes(typeOf(background)) && !options.sigmaMap) this.#drawnFor = key;
    }
    return this.#blurred.canvas;
  }

  async #drawSharp(background: BlurSource | string, size: Size, signal: AbortSignal): Promise<void> {
    const context = this.#sharp;
    const fill = (colour: string): void =>
      Object.assign(context, { fillStyle: colour }).fillRect(0, 0, size.width, size.height);
    setCanvasSize(context, size);
    // A call's video has no transparency.
    fill('#000');
    if (typeof background === 'string') return fill(background);
    const loading = { name: 'background', seconds: SECONDS_TO_LOAD, signal };
    const image = await inTime(decode(background, 'background', 'premultiplied'), loading);
    try {
      cover(context, image);
    } finally {
      image.close?.();
    }
  }
}
