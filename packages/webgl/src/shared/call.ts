import type { BlurOptions, Size } from '@gpu-blur/math';
import {
  checkKeyword,
  checkOptions,
  placeShapes,
  planBlur,
  type CheckedOptions,
  type Plan,
} from '@gpu-blur/math/internal';
import type { Device } from '../gl/device.js';
import { sizeOf } from '../passes/context.js';
import { drawBlur } from '../pipeline.js';
import { onSharedContext } from './context.js';
import type { BlurSource } from './decode.js';
import { HeldSource } from './held-source.js';
import { toBitmap, toPixels, type Output } from './outputs.js';

/** Options of {@link blur} and {@link blurToImageData}. */
export interface SourceOptions extends BlurOptions {
  /** Stretched over the picture; its premultiplied red scales sigma at each pixel. */
  sigmaMap?: BlurSource;
  /** Stretched over the picture; where its premultiplied red is 1 the picture stays sharp and does not bleed. */
  mask?: BlurSource;
  /** The space in which to blur, and of the result. Sources are converted to it. Default `srgb`. */
  colorSpace?: PredefinedColorSpace;
}

export type Planner = (size: Size, options: CheckedOptions) => Plan;

/** Gets the picture to blur, with one user added. */
export type Hold = () => {
  picture: HeldSource;
  /** The picture outlives the call, so its halvings are worth keeping. */
  reused?: boolean;
  /** Another planner, whose last pass sets the size of the result. */
  planner?: Planner;
};

export function checkColorSpace(colorSpace: unknown = 'srgb'): PredefinedColorSpace {
  return checkKeyword('colorSpace', colorSpace, ['srgb', 'display-p3'] as const);
}

/** Checks the options, decodes every picture, and runs one blur on the shared context. */
export async function callBlur<T>(
  hold: Hold,
  options: SourceOptions = {},
  output: Output<T>,
  discard?: (result: T) => void,
): Promise<T> {
  const checked = checkOptions(options);
  const colorSpace = checkColorSpace(options.colorSpace);
  const { picture, reused, planner = planBlur } = hold();
  const held = [picture];
  try {
    const [sigmaMap, mask] = (['sigmaMap', 'mask'] as const).map((name) => {
      const source = options[name];
      return source === undefined
        ? undefined
        : held[held.push(new HeldSource(source, name, 'premultiplied')) - 1];
    });
    if (held.some((source) => source.decoding)) {
      // The others are uploaded now, since the caller may change them on the next line.
      const uploadReady = async (device: Device): Promise<true> => {
        for (const source of held)
          if (source.isReady) source.on(device, source === picture ? colorSpace : undefined);
        return true;
      };
      const ready = held.filter((source) => source.isReady);
      const pixels = Math.max(0, ...ready.map(({ decoded }) => decoded.width * decoded.height));
      await Promise.all([
        ready.length && onSharedContext(pixels, uploadReady),
        ...held.map((source) => source.decoding),
      ]);
    }
    const { width, height } = picture.decoded;
    const size = { width, height };
    const shapes = placeShapes(checked, size);
    const plan = planner(size, checked);

    const job = (device: Device): Promise<T | undefined> => {
      const { surface, straight, cache } = picture.on(device, colorSpace);
      const maps = { sigmaMap: sigmaMap?.on(device).surface, mask: mask?.on(device).surface };
      const blur = {
        options: checked,
        plan,
        ...shapes,
        ...maps,
        picture: surface,
        straight,
        cache: reused ? cache : undefined,
      };
      return output({
        device,
        size: sizeOf(plan.passes[plan.passes.length - 1]),
        colorSpace,
        render(target) {
          drawBlur(device, blur, target);
          return !device.programs.skipping && !device.gl.isContextLost();
        },
        confirmUploads: () => Promise.all(held.map((source) => source.confirmUpload())),
      });
    };
    return await onSharedContext(width * height, job, discard);
  } finally {
    held.forEach((source) => source.release());
  }
}

export function callForImageData(hold: Hold, options?: SourceOptions): Promise<ImageData> {
  return callBlur(hold, options, toPixels);
}

export function callForBitmap(hold: Hold, options?: SourceOptions): Promise<ImageBitmap> {
  return callBlur(hold, options, toBitmap, (unused) => unused.close());
}
