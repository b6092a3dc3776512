import type { Format } from '@gpu-blur/gpu';
import { BlurError } from '@gpu-blur/math';
import type { WebGlDevice } from '../device/device.js';
import type { Contents } from './foreign-textures.js';

function mayHoldAnyNumber(contents: Contents): boolean {
  return contents === 'half' || contents === 'float' || contents === 'unknown';
}

/** How a caller's numbers are stored between passes. Undefined where what suits an image will do. */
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
  if (!mayHoldAnyNumber(input)) return undefined;
  if (!precision && output() === 'float') return 'float';
  return rendersHalfFloats ? 'half' : 'packed';
}
