import { copying, drawBlur, planTexture, type Rasters } from '@gpu-blur/gpu';
import { EFFECTS } from '@gpu-blur/gpu/internal/effects/effects.js';
import { resultOf, sizeOf } from '@gpu-blur/math/internal';
import type { WebGpuDevice } from '../device/device.js';
import type { GpuSurface } from '../device/surface.js';
import { isSrgb, outputSurface, readableSurface } from './foreign-textures.js';
import type { Request } from './request.js';

/** A texture as the passes will read it, which is a copy where the texture itself will not do. */
function prepared(
  device: WebGpuDevice,
  texture: GPUTexture,
  { input, output, numberFormat }: Request,
): GpuSurface {
  const surface = readableSurface(texture);
  // `light` is about the stored values, so the decoding that the GPU applies to an -srgb texture is undone.
  if (isSrgb(texture) && !input.linear) {
    const copy = device.pool.acquire(surface, 'bytes');
    device.drawShader(
      'storedBytes',
      { surface: copy, load: 'discard' },
      { inputs: { SOURCE: { surface, unfiltered: true } } },
    );
    return copy;
  }
  // A texture cannot be read while it is written.
  if (texture === output) {
    const copy = device.pool.acquire(surface, numberFormat ?? 'half');
    device.draw({ surface: copy, load: 'discard' }, copying(surface));
    return copy;
  }
  // A GPU filters with 8-bit weights, which would spoil a result of 32 bits.
  return numberFormat === 'float' ? { ...surface, unfilterable: true } : surface;
}

export function drawRequest(device: WebGpuDevice, request: Request, cache?: Rasters): void {
  const { input, output, sigmaMap, mask, options, numberFormat } = request;
  const plan = planTexture(input, options, numberFormat === 'float', EFFECTS.plan);
  const blur = {
    options: input.linear ? { ...options, light: 'gamma' as const } : options,
    plan,
    numberFormat,
    source: prepared(device, input.texture, request),
    sigmaMap: sigmaMap && prepared(device, sigmaMap, request),
    mask: mask && prepared(device, mask, request),
    cache,
    effects: EFFECTS,
  };
  drawBlur(device, blur, { surface: outputSurface(output, sizeOf(resultOf(plan)), !!input.linear) });
}
