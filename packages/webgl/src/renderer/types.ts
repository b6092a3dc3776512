import type { TexturePart } from '@gpu-blur/gpu';
import type { BlurOptions } from '@gpu-blur/math';

/** A 2D texture and its size. */
export interface SizedTexture {
  texture: WebGLTexture;
  width: number;
  height: number;
}

/** The premultiplied texture that {@link BlurRenderer.render} blurs. */
export interface TextureInput extends SizedTexture {
  /**
   * Any value that you change whenever the texture's pixels do. While texture and version stay the same,
   * the renderer reuses what does not depend on sigma. Without it, the texture is read anew each time.
   */
  version?: number | string;
  /** The first row is the image's bottom, as in a rendered scene. Matters only to `ramp` and `regions`. */
  flipY?: boolean;
  /** Promises that its alpha is 1 throughout, which saves about a third of the work under a `mask`. */
  opaque?: boolean;
  /** It holds linear light already, as an engine's buffers do. It is blurred as it is, whatever `light` says, and finely enough to be encoded later. */
  linear?: boolean;
}

export interface PooledInput extends TextureInput, TexturePart {}

/** Options of {@link BlurRenderer.render}. Maps are stored the same way up as the input. */
export interface RenderOptions extends BlurOptions {
  /** Stretched over the image; its red scales sigma at each pixel. */
  sigmaMap?: SizedTexture;
  /** Stretched over the image; where its red is 1 the image stays sharp and does not bleed. */
  mask?: SizedTexture;
  /** The bits of a float between passes. By default 32 from a float texture into a 32-bit one, and otherwise 16. */
  precision?: 16 | 32;
}
