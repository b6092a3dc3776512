import { drawBlur, drawOverlay, drawRefinedMask, type Priority, type Surface } from '@gpu-blur/gpu';
import type { BlurOptions, Confidences } from '@gpu-blur/math';
import {
  checkKeyword,
  planBlur,
  resultOf,
  sizeOf,
  type CheckedOptions,
  type Framing,
  type Optimisation,
} from '@gpu-blur/math/internal';
import type { BlurSource } from '@gpu-blur/sources';
import type { WebGlDevice } from '../device/device.js';
import type { GlEffects } from '../effects.js';
import type { HeldSource } from '../upload/held-source.js';
import type { Uploaded } from '../upload/upload.js';
import type { Output } from './outputs.js';
import { onSharedContext } from './shared-context.js';

/** Options of {@link blur} and {@link blurToImageData}. */
export interface SourceOptions extends BlurOptions {
  /** Stretched over the image; its premultiplied red scales sigma at each pixel. */
  sigmaMap?: BlurSource;
  /** Stretched over the image; where its premultiplied red is 1 the image stays sharp and does not bleed. */
  mask?: BlurSource | Confidences;
  /** Snaps a small or soft mask to the image's edges, and firms it up. Default false. */
  refineMask?: boolean;
  /** The space in which to blur, and of the result. Sources are converted to it. Default `srgb`. */
  colorSpace?: PredefinedColorSpace;
}

/** One blur on the shared context. */
export interface Call {
  image: HeldSource;
  sigmaMap?: HeldSource;
  mask?: HeldSource;
  /** Takes the place of what the mask leaves out, before the blur. It is opaque, and has the image's size. */
  background?: HeldSource;
  options: CheckedOptions;
  colorSpace: PredefinedColorSpace;
  framing?: Framing;
  /** The image outlives the call, so its downsamples are worth keeping. */
  reused?: boolean;
  optimise?: Optimisation;
  /** Needed only if the options ask for an effect. */
  effects?: GlEffects;
  /** Under `responsiveness` the call does not wait for `confirmUploads`, and leaves that to the caller. */
  priority?: Priority;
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

function sourcesOf({ image, sigmaMap, mask, background }: Call): HeldSource[] {
  return [image, sigmaMap, mask, background].filter((source) => !!source);
}

/**
 * Rejects if an upload of a finished call failed, or the context was lost. Otherwise resolves to the alpha of each
 * source's last pixel, with the image first.
 */
export function confirmUploads(call: Call): Promise<(number | undefined)[]> {
  return Promise.all(sourcesOf(call).map((source) => source.confirmation));
}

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

/** What the plan reads, after the mask has been refined and the background has been applied. */
function drawInputs(
  device: WebGlDevice,
  call: Call,
  image: Uploaded,
): { image: Omit<Uploaded, 'surface'> & { surface: Surface }; mask?: Surface } {
  const rough = call.mask?.on(device).surface;
  const mask = rough && call.options.refinesMask ? drawRefinedMask(device, image, rough) : rough;
  if (!mask || !call.background) return { image, mask };
  const surface = drawOverlay(device, image, call.background.on(device).surface, mask);
  return { image: { surface, straight: false, opaque: true } };
}

/** Waits for the images that are being decoded, and blurs. `discard` frees a result that is not used. */
export async function runCall<T>(call: Call, output: Output<T>, discard?: (result: T) => void): Promise<T> {
  const { image, sigmaMap, framing, priority, effects } = call;
  const colorSpace = supportedColorSpace(call.colorSpace);
  const held = sourcesOf(call);
  const ready = held.filter((source) => source.isReady);
  if (ready.length < held.length) {
    // The sources that are ready are uploaded now, since the caller may change them as soon as this call returns.
    const uploadReady = async (device: WebGlDevice): Promise<true> => {
      for (const source of ready) source.on(device, source === image ? colorSpace : undefined);
      return true;
    };
    await Promise.all([
      ready.length && onSharedContext(pixelsIn(ready), uploadReady),
      ...held.map((source) => source.decoding),
    ]);
  }

  const blur = (device: WebGlDevice): Promise<T | undefined> => {
    const uploaded = image.on(device, colorSpace);
    const {
      image: { surface: source, straight, opaque },
      mask,
    } = drawInputs(device, call, uploaded);
    const options = { ...call.options, hasMask: !!mask };
    const stored = { width: source.width, height: source.height, straight, opaque, framing };
    const plan = planBlur(stored, options, 'gpu', call.optimise, effects?.plan);
    device.programs.addSources(effects?.sources);
    const maps = { sigmaMap: sigmaMap?.on(device).surface, mask };
    const planned = {
      plan,
      options,
      source,
      effects,
      ...maps,
      cache: call.reused ? uploaded.cache : undefined,
    };
    const drawn = output({
      device,
      size: sizeOf(resultOf(plan)),
      colorSpace,
      render(target) {
        drawBlur(device, planned, target);
        return !device.hasSkippedDraw && !device.gl.isContextLost();
      },
    });
    // The wait is part of the batch, so a context that is lost meanwhile makes the batch run again.
    return priority === 'responsiveness' ? drawn : onceConfirmed(drawn, confirmUploads(call), discard);
  };
  return onSharedContext(pixelsIn(held), blur, { discard, priority });
}
