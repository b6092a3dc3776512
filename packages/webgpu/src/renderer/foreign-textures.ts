// Checks the caller's textures, and wraps them as surfaces.
import type { Format } from '@gpu-blur/gpu';
import { BlurError, type BlurErrorCode, type Size } from '@gpu-blur/math';
import { show } from '@gpu-blur/math/internal';
import { TextureUsage } from '../device/flags.js';
import type { GpuSurface } from '../device/surface.js';

const INTEGER_FORMAT = /int$|^stencil8$/;
const DEPTH_FORMAT = /^depth/;
/** These need an optional feature to be filtered, or cannot be filtered at all. */
const UNFILTERABLE_FORMAT = /32float|16[us]norm|^depth/;

export const isSrgb = ({ format }: GPUTexture): boolean => format.endsWith('-srgb');

/** Whether the format can hold values outside 0..1. */
export const holdsNumbers = ({ format }: GPUTexture): boolean =>
  /float|snorm/.test(format) && !DEPTH_FORMAT.test(format);

function formatOf({ format }: GPUTexture): Format {
  if (/32float$/.test(format)) return 'float';
  return /16float$/.test(format) ? 'half' : 'bytes';
}

function problemOf(texture: GPUTexture, usage: keyof typeof TextureUsage): string | undefined {
  if (typeof texture?.createView !== 'function') return `must be a GPUTexture, but is ${show(texture)}`;
  const { dimension, depthOrArrayLayers, sampleCount, format } = texture;
  if (!(texture.usage & TextureUsage[usage])) return `needs the usage ${usage}`;
  if (dimension !== '2d') return `must be a 2d texture, but its dimension is ${dimension}`;
  if (depthOrArrayLayers !== 1) return `must have one layer, but has ${depthOrArrayLayers}`;
  if (sampleCount !== 1)
    return `must not be multisampled, but its sampleCount is ${sampleCount}; use its resolve target`;
  if (INTEGER_FORMAT.test(format))
    return `must hold normalised values or floats, but its format is ${format}`;
  if (usage === 'RENDER_ATTACHMENT' && DEPTH_FORMAT.test(format))
    return `must hold colours, but its format is ${format}`;
  return undefined;
}

function check(
  texture: GPUTexture,
  name: string,
  usage: keyof typeof TextureUsage,
  code: BlurErrorCode,
): void {
  const problem = problemOf(texture, usage);
  if (problem) throw new BlurError(code, `The ${name} ${problem}.`);
}

export function checkReadable(texture: GPUTexture, name: string): void {
  check(texture, name, 'TEXTURE_BINDING', 'invalid-source');
}

export function checkOutput(texture: GPUTexture, size: Size, mayBeLarger: boolean): void {
  check(texture, 'output', 'RENDER_ATTACHMENT', 'invalid-option');
  const { width, height } = texture;
  if (
    mayBeLarger
      ? width >= size.width && height >= size.height
      : width === size.width && height === size.height
  )
    return;
  throw new BlurError(
    'invalid-option',
    `The output is ${width} × ${height} pixels, but the result is ${size.width} × ${size.height}. To change the size, give the option resize.`,
  );
}

/** Only the first mip level is read. */
export function readableSurface(texture: GPUTexture): GpuSurface {
  const { width, height, format } = texture;
  return {
    width,
    height,
    format: formatOf(texture),
    texture,
    view: texture.createView({ mipLevelCount: 1, aspect: DEPTH_FORMAT.test(format) ? 'depth-only' : 'all' }),
    unfilterable: UNFILTERABLE_FORMAT.test(format),
    mayNotBeFinite: holdsNumbers(texture),
  };
}

/** With `holdsLight` the result is linear light, which an -srgb texture is left to encode. */
export function outputSurface(texture: GPUTexture, { width, height }: Size, holdsLight: boolean): GpuSurface {
  const view = texture.createView({ mipLevelCount: 1 });
  return {
    width,
    height,
    format: formatOf(texture),
    texture,
    view,
    undoesSrgb: isSrgb(texture) && !holdsLight,
  };
}
