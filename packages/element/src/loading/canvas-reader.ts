// A WebGL or WebGPU canvas can be read only until the browser has shown its frame. After that it reads as empty,
// although it goes on showing that frame. So an empty canvas is left to CSS, which blurs whatever it shows.
import type { Size } from '@gpu-blur/math';
import { createContext2d, setCanvasSize } from '@gpu-blur/sources/internal/canvas.js';

/** A small copy is enough to find out that nearly any real image is not empty. */
const PROBE: Size = { width: 32, height: 32 };

/** A live canvas that draws less often than the screen does is empty in between, and keeps its last frame this long. */
const PATIENCE_MILLISECONDS = 100;

type Contents = 'transparent' | 'black' | 'drawn';

function contentsAt(canvas: CanvasImageSource, size: Size): Contents {
  const context = createContext2d(size, { willReadFrequently: true });
  context.drawImage(canvas, 0, 0, size.width, size.height);
  const { data } = context.getImageData(0, 0, size.width, size.height);
  const alpha = data[3];
  if (alpha % 255 || data.some((value, index) => value !== (index % 4 === 3 ? alpha : 0))) return 'drawn';
  return alpha ? 'black' : 'transparent';
}

/** A `thorough` look also finds a single pixel, and costs too much for every frame. */
function contentsOf(canvas: HTMLCanvasElement | OffscreenCanvas, thorough: boolean): Contents {
  try {
    const glimpse = contentsAt(canvas, PROBE);
    return glimpse !== 'drawn' && thorough ? contentsAt(canvas, canvas) : glimpse;
  } catch {
    // It is tainted, which the painter will report.
    return 'drawn';
  }
}

/** Ask only a canvas that has a context, or this would give it one. */
function keepsItsPixels(canvas: HTMLCanvasElement): boolean {
  try {
    return !!canvas.getContext('2d');
  } catch {
    // It shows an OffscreenCanvas, whose last frame stays readable.
    return true;
  }
}

/** Gets at the pixels of one canvas. */
export class CanvasReader {
  readonly canvas: HTMLCanvasElement;
  /** Undefined until the canvas is known to have a context. */
  #keepsItsPixels: boolean | undefined;
  /** Holds the last frame that could be read. */
  #copied: { context: OffscreenCanvasRenderingContext2D; colorSpace: PredefinedColorSpace } | undefined;
  #copiedAt = -Infinity;
  #last: { version: number; pixels?: HTMLCanvasElement | OffscreenCanvas } | undefined;

  constructor(canvas: HTMLCanvasElement) {
    this.canvas = canvas;
  }

  /** The canvas itself, or a copy that stays readable. Undefined if it reads as empty. */
  read(
    version: number,
    isLive: boolean,
    colorSpace: PredefinedColorSpace,
  ): HTMLCanvasElement | OffscreenCanvas | undefined {
    if (version !== this.#last?.version) this.#last = { version, pixels: this.#readAnew(isLive, colorSpace) };
    return this.#last.pixels;
  }

  #readAnew(
    isLive: boolean,
    colorSpace: PredefinedColorSpace,
  ): HTMLCanvasElement | OffscreenCanvas | undefined {
    const { canvas } = this;
    if (this.#keepsItsPixels) return canvas;
    const contents = contentsOf(canvas, !isLive);
    if (contents !== 'transparent') this.#keepsItsPixels ??= keepsItsPixels(canvas);
    if (this.#keepsItsPixels) return canvas;
    if (contents === 'drawn') return this.#copy(colorSpace);
    return isLive && performance.now() - this.#copiedAt < PATIENCE_MILLISECONDS
      ? this.#last?.pixels
      : undefined;
  }

  #copy(colorSpace: PredefinedColorSpace): OffscreenCanvas {
    if (this.#copied?.colorSpace !== colorSpace)
      this.#copied = { colorSpace, context: createContext2d(this.canvas, { colorSpace }) };
    const { context } = this.#copied;
    setCanvasSize(context, this.canvas);
    context.globalCompositeOperation = 'copy';
    context.drawImage(this.canvas, 0, 0);
    this.#copiedAt = performance.now();
    return context.canvas;
  }
}
