// Loaded only where WebGL2 is missing.
import { blurBand, checkRequest, runOnWorkers } from '@gpu-blur/cpu/internal';
import { BlurError, type Pixels } from '@gpu-blur/math';
import { taintedSource, type Checked } from '@gpu-blur/math/internal';
import {
  rasterize,
  setCanvasSize,
  toImageData,
  type Decoded,
  type HeldSource,
} from '@gpu-blur/webgl/internal';
import type { DrawBlur } from './back-end.js';

const pixelsOf = /* @__PURE__ */ new WeakMap<Decoded, Pixels>();
let workersAreRefused = false;

function read({ decoded }: HeldSource, colorSpace: PredefinedColorSpace = 'srgb'): Checked<Pixels> {
  const { name, width, height } = decoded;
  try {
    const pixels = (colorSpace === 'srgb' && pixelsOf.get(decoded)) || {
      data: rasterize(decoded, colorSpace),
      width,
      height,
    };
    if (colorSpace === 'srgb') pixelsOf.set(decoded, pixels);
    return { ...pixels, channels: 4 };
  } catch (cause) {
    throw (cause as Error).name === 'SecurityError' ? taintedSource(name, cause) : cause;
  }
}

/** Throws if WebAssembly is forbidden, in which case no worker need be started to find that out. */
export function checkCpu(): void {
  blurBand(checkRequest({ data: new Uint8Array(4), width: 1, height: 1 }, { sigma: 0 }).frames[0]);
}

export const drawOnCpu: DrawBlur = async (
  context,
  { picture, sigmaMap, mask, options, framing, colorSpace },
) => {
  checkCpu();
  const request = checkRequest(read(picture, colorSpace), { resize: options.resize });
  Object.assign(request.frames[0], {
    options,
    framing,
    sigmaMap: sigmaMap && read(sigmaMap),
    mask: mask && read(mask),
  });
  if (!workersAreRefused) {
    await runOnWorkers(request).catch((error: unknown) => {
      if (!(error instanceof BlurError && error.code === 'worker-failed')) throw error;
      workersAreRefused = true;
    });
  }
  if (workersAreRefused) blurBand(request.frames[0]);
  const result = request.result as Pixels;
  setCanvasSize(context, result);
  context.putImageData(toImageData(result, colorSpace), 0, 0);
};
