import type { TexturePart } from '@gpu-blur/gpu';
import type { BlurOptions } from '@gpu-blur/math';

/** A premultiplied texture, together with facts about it that its format does not tell. */
export interface TextureInput {
  texture: GPUTexture;
  /** The same as the option `version`, for code that describes its inputs as it does for WebGL. */
  version?: number | string;
  /** The first row is the image's bottom. Matters only to `ramp` and `regions`. */
  flipY?: boolean;
  /** Promises that its alpha is 1 throughout, which saves about a third of the work under a `mask`. */
  opaque?: boolean;
  /**
   * A shader that samples it gets linear light, as from an engine's buffers. It is blurred as it is, whatever `light`
   * says, and the output gets linear light too.
   */
  linear?: boolean;
}

/** With `used`, the output may be larger than the result, which goes to its top left corner. */
export interface PooledInput extends TextureInput, TexturePart {}

/** Options of {@link BlurRenderer}. Maps are stored the same way up as the input. */
export interface RenderOptions extends BlurOptions {
  /** Stretched over the image; its red scales sigma at each pixel. */
  sigmaMap?: GPUTexture;
  /** Stretched over the image; where its red is 1 the image stays sharp and does not bleed. */
  mask?: GPUTexture;
  /** The bits of a float between passes. By default 32 from a float texture into a 32-bit one, and otherwise 16. */
  precision?: 16 | 32;
  /**
   * Any value that you change whenever the input's pixels do. While the texture and the version stay the same, the
   * renderer reuses the work that does not depend on sigma. Without it, the texture is read anew each time.
   */
  version?: number | string;
}
