import type { Format, Surface } from '@gpu-blur/gpu';
import { BlurError, type Size } from '@gpu-blur/math';
import { TextureUsage } from './flags.js';

/** A WebGPU texture. Its `format` says what kind of values it holds, and `texture.format` how they are stored. */
export interface GpuSurface extends Surface {
  texture: GPUTexture;
  view: GPUTextureView;
  /** The GPU need not be able to filter the format, so shaders do. */
  unfilterable?: boolean;
  /** The texture holds a caller's floats, which may include NaN or infinity. */
  mayNotBeFinite?: boolean;
  /** The GPU will encode what is written as sRGB, but the values are meant to be stored as they are. */
  undoesSrgb?: boolean;
}

/** Every WebGPU device renders half floats, so the formats that stand in for them are never asked for. */
const STORAGE: Partial<Record<Format, GPUTextureFormat>> = {
  bytes: 'rgba8unorm',
  half: 'rgba16float',
  float: 'rgba32float',
  uint: 'rgba32uint',
};

/** `written` is the usage by which shaders will write the surface. */
export function createSurface(
  device: GPUDevice,
  { width, height }: Size,
  format: Format,
  written: number,
): GpuSurface {
  const limit = device.limits.maxTextureDimension2D;
  if (Math.max(width, height) > limit) {
    throw new BlurError(
      'too-large',
      `This blur needs a texture of ${width} × ${height} texels, but the device's maxTextureDimension2D is ${limit}. Ask for a higher limit in requestDevice(), or blur a smaller image.`,
    );
  }
  const texture = device.createTexture({
    label: 'gpu-blur',
    size: [width, height],
    format: STORAGE[format] as GPUTextureFormat,
    usage: TextureUsage.TEXTURE_BINDING | written,
  });
  return { width, height, format, texture, view: texture.createView(), unfilterable: format === 'float' };
}
