import type { LenientOptions } from '@gpu-blur/math';
import { checkOptions, isGiven, warnIfRegionsBlurNothing } from '@gpu-blur/math/internal';
import { FULL_KIT } from '../full-kit.js';
import { checkColorSpace, runCall, type Call, type SourceOptions } from './call.js';
import { decode, type Alpha, type BlurSource } from './decode.js';
import { HeldSource } from './held-source.js';
import { toBitmap, toPixels, type Output } from './outputs.js';

/** Gets the image to blur, with one user added, and the kit if not the usual one. */
export type Hold = () => Pick<Call, 'image' | 'reused'> & Partial<Pick<Call, 'kit'>>;

export function holdSource(source: BlurSource, name: string, alpha: Alpha): HeldSource {
  return new HeldSource(decode(source, name, alpha), alpha);
}

/** Checks a caller's options, holds the images in them, and runs one blur. */
export async function callBlur<T>(
  hold: Hold,
  options: LenientOptions<SourceOptions> | undefined,
  output: Output<T>,
  discard?: (result: T) => void,
): Promise<T> {
  const settings = { options: checkOptions(options), colorSpace: checkColorSpace(options?.colorSpace) };
  const call: Call = { ...settings, kit: FULL_KIT, ...hold() };
  try {
    for (const name of ['sigmaMap', 'mask'] as const) {
      const map = options?.[name];
      if (isGiven(map)) call[name] = holdSource(map, name, 'premultiplied');
    }
    const result = await runCall(call, output, discard);
    warnIfRegionsBlurNothing(call.options, call.image.decoded);
    return result;
  } finally {
    for (const source of [call.image, call.sigmaMap, call.mask]) source?.release();
  }
}

export function callForImageData(hold: Hold, options?: LenientOptions<SourceOptions>): Promise<ImageData> {
  return callBlur(hold, options, toPixels);
}

export function callForBitmap(hold: Hold, options?: LenientOptions<SourceOptions>): Promise<ImageBitmap> {
  return callBlur(hold, options, toBitmap, (unused) => unused.close());
}
