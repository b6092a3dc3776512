// Loaded only where WebGL2 is missing.
import { blurBand, checkRequest, runOnWorkers } from '@gpu-blur/cpu/internal';
import { BlurError, type Pixels } from '@gpu-blur/math';
import { pixelsOf, putPixels, type Decoded } from '@gpu-blur/sources';
import type { Request } from './request.js';

export interface CpuDrawing extends Request {
  image: Decoded;
  sigmaMap?: Decoded;
  mask?: Decoded;
  colorSpace: PredefinedColorSpace;
}

const srgbPixels = /* @__PURE__ */ new WeakMap<Decoded, Pixels>();
let workersAreRefused = false;

function read(source: Decoded, colorSpace: PredefinedColorSpace = 'srgb'): Pixels {
  if (colorSpace !== 'srgb') return pixelsOf(source, colorSpace);
  const pixels = srgbPixels.get(source) ?? pixelsOf(source);
  srgbPixels.set(source, pixels);
  return pixels;
}

export async function drawOnCpu(
  context: CanvasRenderingContext2D,
  { image, sigmaMap, mask, options, framing, colorSpace }: CpuDrawing,
): Promise<void> {
  // One pixel first, so that no worker is started only to find that WebAssembly is forbidden.
  blurBand(checkRequest({ data: new Uint8Array(4), width: 1, height: 1 }, { sigma: 0 }).frames[0]);
  const maps = { sigmaMap: sigmaMap && read(sigmaMap), mask: mask && read(mask) };
  const request = checkRequest(read(image, colorSpace), { resize: options.resize, ...maps });
  Object.assign(request.frames[0], { options, framing });
  if (!workersAreRefused) {
    await runOnWorkers(request).catch((error: unknown) => {
      if (!(error instanceof BlurError && error.code === 'worker-failed')) throw error;
      workersAreRefused = true;
    });
  }
  if (workersAreRefused) blurBand(request.frames[0]);
  putPixels(context, request.result as Pixels, colorSpace);
}
