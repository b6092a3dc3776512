import type { BlurOptions, Confidences, DeepPixels, LenientOptions, Pixels } from '@gpu-blur/math';

/** Options of {@link blurPixels}. */
export interface PixelOptions extends BlurOptions {
  /** Stretched over the image; its premultiplied red scales sigma at each pixel. */
  sigmaMap?: Pixels;
  /** Stretched over the image; where its premultiplied red is 1 the image stays sharp and does not bleed. */
  mask?: Pixels | Confidences;
  /** Snaps a small or soft mask to the image's edges, and firms it up. Default false. */
  refineMask?: boolean;
  /** Receives the result, and must have exactly the result's length. It may be the input's own data. */
  output?: Uint8Array | Uint8ClampedArray;
}

/** Options with another kind of `output`. */
export type WithOutput<Options, Output> = Omit<Options, 'output'> & { output: Output };

/** Options that leave `output` out. */
export type WithoutOutput<Options> = Omit<Options, 'output'> & { output?: undefined };

/** Pixels in a new array, which `new ImageData()` accepts. */
export interface NewPixels extends Pixels {
  // Uint8ClampedArray<ArrayBuffer>, written so that TypeScript before 5.7 can read it too.
  data: ReturnType<Uint8ClampedArray['slice']>;
}

/** Options for float or 16-bit pixels, whose `output` has the same array type as the input. */
export type DeepOptions<Options, Data extends DeepPixels['data']> = Omit<Options, 'output'> & {
  output?: Data | DeepPixels<Data>;
};

/** The options of any overload. */
export type AnyOptions<Options = PixelOptions> = LenientOptions<Omit<Options, 'output'>> & {
  output?: unknown;
};
