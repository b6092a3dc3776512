import type { Format } from '@gpu-blur/gpu';
import { BlurError } from '@gpu-blur/math';
import type { WebGlDevice } from '../device/device.js';
import type { Contents } from './foreign-textures.js';

/** The format between passes for values that may lie outside 0..1. Undefined for an ordinary image. */
export function formatForNumbers(
  { gl, rendersHalfFloats }: WebGlDevice,
  precision: 16 | 32 | undefined,
  input: Contents,
  output: () => Contents,
): Format | undefined {
  if (precision === 32 && !gl.getExtension('EXT_color_buffer_float')) {
    throw new BlurError(
      'webgl-unavailable',
      'precision 32 needs EXT_color_buffer_float, which this device lacks. Use precision 16, or blurPixels with a Float32Array.',
    );
  }
  if (precision === 32) return 'float';
  if (input !== 'half' && input !== 'float' && input !== 'unknown') return undefined;
  if (!precision && output() === 'float') return 'float';
  return rendersHalfFloats ? 'half' : 'packed';
}
