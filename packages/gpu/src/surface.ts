import type { BlurEdge, Size } from '@gpu-blur/math';
import type { Pair } from '@gpu-blur/math/internal';

/**
 * - `bytes`, `half`, `float`: RGBA of 8, 16 and 32 bits. Kernels filter `float` themselves, since a GPU that can
 *   filter it at all does so with 8-bit weights.
 * - `video`: bytes whose storage a video upload may replace.
 * - `srgb`: linear light in 8 bits, for devices that cannot render half floats.
 * - `packed`: half floats inside integers, for those devices when 8 bits will not do.
 * - `uint`: four 32-bit integers.
 */
export type Format = 'bytes' | 'video' | 'srgb' | 'half' | 'float' | 'packed' | 'uint';

/** A texture that kernels can read and write. Each device adds its own handles. */
export interface Surface extends Size {
  format: Format;
}

/** A surface as a kernel reads it. */
export interface Input {
  surface: Surface;
  /** Default `clamp`. */
  edges?: Pair<BlurEdge>;
  /** The start and length of the image in texels, on each axis. By default the image fills the surface. */
  image?: Pair<readonly [start: number, length: number]>;
  /** What lies around the image on the surface must not be read. */
  cropped?: boolean;
  /** The kernel fetches only at the centres of texels, so nothing has to be filtered. */
  unfiltered?: boolean;
}
