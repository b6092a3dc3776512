import type { Confidences, LenientOptions } from '@gpu-blur/math';
import {
  checkOptions,
  fromConfidences,
  isConfidences,
  isGiven,
  warnIfRegionsBlurNothing,
} from '@gpu-blur/math/internal';
import { decode, type AlphaForm, type BlurSource, type Decoded } from '@gpu-blur/sources';
import { GL_EFFECTS } from '../effects.js';
import { HeldSource } from '../upload/held-source.js';
import { checkColorSpace, runCall, type Call, type SourceOptions } from './call.js';
import { toBitmap, toPixels, type Output } from './outputs.js';

/** Returns the image to blur, retained for the call. It runs only after the options have been checked. */
export type GetImage = () => Pick<Call, 'image' | 'background' | 'reused' | 'optimise'>;

export function holdSource(source: BlurSource, name: string, alpha: AlphaForm): HeldSource {
  return new HeldSource(decode(source, name, alpha), alpha);
}

function holdMask(mask: BlurSource | Confidences, image: HeldSource): HeldSource {
  if (!isConfidences(mask)) return holdSource(mask, 'mask', 'premultiplied');
  // A bare array takes its shape from the image. A segmenter may reuse the array while the image is being decoded.
  const copy =
    'data' in mask ? { width: mask.width, height: mask.height, data: mask.data.slice() } : mask.slice();
  const decoded = (): Decoded | Promise<Decoded> =>
    decode(fromConfidences<never>(copy, image.decoded), 'mask', 'premultiplied');
  return new HeldSource(
    image.isReady ? decoded() : Promise.resolve(image.decoding).then(decoded),
    'premultiplied',
  );
}

/** Checks a caller's options, decodes the sigma map and the mask, and runs one blur. */
export async function callBlur<T>(
  getImage: GetImage,
  options: LenientOptions<SourceOptions> | undefined,
  output: Output<T>,
  discard?: (result: T) => void,
): Promise<T> {
  const settings = { options: checkOptions(options), colorSpace: checkColorSpace(options?.colorSpace) };
  const call: Call = { ...settings, ...getImage(), effects: GL_EFFECTS };
  try {
    if (isGiven(options?.sigmaMap)) call.sigmaMap = holdSource(options.sigmaMap, 'sigmaMap', 'premultiplied');
    if (isGiven(options?.mask)) call.mask = holdMask(options.mask, call.image);
    const result = await runCall(call, output, discard);
    warnIfRegionsBlurNothing(call.options, call.image.decoded);
    return result;
  } finally {
    for (const source of [call.image, call.sigmaMap, call.mask, call.background]) source?.release();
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
