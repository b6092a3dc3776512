import type { BlurOptions } from '@gpu-blur/math';
import { checkKeyword, resultOf, sizeOf, type CheckedOptions, type Framing } from '@gpu-blur/math/internal';
import type { Device } from '../gl/device.js';
import type { Kit } from '../kit.js';
import { drawBlur, type Job } from '../pipeline.js';
import { onSharedContext } from './context.js';
import type { BlurSource } from './decode.js';
import type { HeldSource } from './held-source.js';
import type { Output } from './outputs.js';

/** Options of {@link blur} and {@link blurToImageData}. */
export interface SourceOptions extends BlurOptions {
  /** Stretched over the image; its premultiplied red scales sigma at each pixel. */
  sigmaMap?: BlurSource;
  /** Stretched over the image; where its premultiplied red is 1 the image stays sharp and does not bleed. */
  mask?: BlurSource;
  /** The space in which to blur, and of the result. Sources are converted to it. Default `srgb`. */
  colorSpace?: PredefinedColorSpace;
}

/** One blur on the shared context. */
export interface Call {
  kit: Kit;
  image: HeldSource;
  sigmaMap?: HeldSource;
  mask?: HeldSource;
  options: CheckedOptions;
  colorSpace: PredefinedColorSpace;
  framing?: Framing;
  /** The image outlives the call, so its downsamples are worth keeping. */
  reused?: boolean;
  /**
   * It runs within a page's frame, where a stall shows. So it compiles few shaders, asks the GPU little, and
   * leaves `confirmUploads` to the caller.
   */
  sharesFrame?: boolean;
}

export function checkColorSpace(colorSpace: unknown): PredefinedColorSpace {
  return checkKeyword('colorSpace', colorSpace ?? 'srgb', ['srgb', 'display-p3'] as const);
}

/**
 * Firefox's WebGL converts to Display P3, but its canvases, bitmaps and `ImageData` know only sRGB, and would show
 * the converted values washed out.
 */
function supportedColorSpace(wanted: PredefinedColorSpace): PredefinedColorSpace {
  return typeof ImageData !== 'undefined' && 'colorSpace' in ImageData.prototype ? wanted : 'srgb';
}

function pixelsIn(sources: HeldSource[]): number {
  return Math.max(...sources.map(({ decoded }) => decoded.width * decoded.height));
}

function sourcesOf({ image, sigmaMap, mask }: Call): HeldSource[] {
  return [image, sigmaMap, mask].filter((source) => !!source);
}

/**
 * Rejects if the result of a call that has run is of no use, because an upload failed or the context was lost.
 * The image's is first.
 */
export function confirmUploads(call: Call): Promise<(number | undefined)[]> {
  return Promise.all(sourcesOf(call).map((source) => source.confirmation));
}

/** Holds a result back until its uploads are confirmed, and discards it if they are not. */
async function onceConfirmed<T>(
  drawn: Promise<T | undefined>,
  confirmed: Promise<unknown>,
  discard?: (result: T) => void,
): Promise<T | undefined> {
  // The confirmation may fail before it is awaited, or when there is no result to confirm.
  confirmed.catch(() => {});
  const result = await drawn;
  if (result === undefined) return undefined;
  try {
    await confirmed;
    return result;
  } catch (error) {
    discard?.(result);
    throw error;
  }
}

/** Waits for the images that are being decoded, and blurs. `discard` frees a result that is not used. */
export async function runCall<T>(call: Call, output: Output<T>, discard?: (result: T) => void): Promise<T> {
  const { image, sigmaMap, mask, options, framing } = call;
  const colorSpace = supportedColorSpace(call.colorSpace);
  const held = sourcesOf(call);
  const ready = held.filter((source) => source.isReady);
  if (ready.length < held.length) {
    // The others are uploaded now, since the caller may change them on the next line.
    const uploadReady = async (device: Device): Promise<true> => {
      for (const source of ready) source.on(device, source === image ? colorSpace : undefined);
      return true;
    };
    await Promise.all([
      ready.length && onSharedContext(pixelsIn(ready), uploadReady),
      ...held.map((source) => source.decoding),
    ]);
  }

  const blur = (device: Device): Promise<T | undefined> => {
    device.pool.mayBlock = !call.sharesFrame;
    const { surface, straight, opaque, cache } = image.on(device, colorSpace);
    const plan = call.kit.plan(
      { width: surface.width, height: surface.height, straight, opaque, framing },
      options,
    );
    const job: Job = {
      options,
      runners: call.kit.runners,
      fewShaders: call.sharesFrame,
      plan,
      source: surface,
      sigmaMap: sigmaMap?.on(device).surface,
      mask: mask?.on(device).surface,
      cache: call.reused ? cache : undefined,
    };
    const drawn = output({
      device,
      size: sizeOf(resultOf(plan)),
      colorSpace,
      render(target) {
        drawBlur(device, job, target);
        return !device.programs.skipping && !device.gl.isContextLost();
      },
    });
    // The wait is part of the job, so a context that is lost meanwhile makes the job run again.
    return call.sharesFrame ? drawn : onceConfirmed(drawn, confirmUploads(call), discard);
  };
  return onSharedContext(pixelsIn(held), blur, discard);
}
