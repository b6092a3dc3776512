import type { LenientOptions } from '@gpu-blur/math';
import { checkOptions, isGiven, warnIfRegionsBlurNothing } from '@gpu-blur/math/internal';
import { decode, type AlphaForm, type BlurSource } from '@gpu-blur/sources';
import { HeldSource } from '../upload/held-source.js';
import { checkColorSpace, runCall, type Call, type SourceOptions } from './call.js';
import { toBitmap, toPixels, type Output } from './outputs.js';

/** Returns the image to blur, retained for the call. It runs only after the options have been checked. */
export type GetImage = () => Pick<Call, 'image' | 'reused' | 'optimise'>;

export function holdSource(source: BlurSource, name: string, alpha: AlphaForm): HeldSource {
  return new HeldSource(decode(source, name, alpha), alpha);
}

/** Checks a caller's options, decodes the sigma map and the mask, and runs one blur. */
export async function callBlur<T>(
  getImage: GetImage,
  options: LenientOptions<SourceOptions> | undefined,
  output: Output<T>,
  discard?: (result: T) => void,
): Promise<T> {
  const settings = { options: checkOptions(options), colorSpace: checkColorSpace(options?.colorSpace) };
  const call: Call = { ...settings, ...getImage() };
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

export function callForImageData(
  getImage: GetImage,
  options?: LenientOptions<SourceOptions>,
): Promise<ImageData> {
  return callBlur(getImage, options, toPixels);
}

export function callForBitmap(
  getImage: GetImage,
  options?: LenientOptions<SourceOptions>,
): Promise<ImageBitmap> {
  return callBlur(getImage, options, toBitmap, (unused) => unused.close());
}
