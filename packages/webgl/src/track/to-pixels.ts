import type { Pixels } from '@gpu-blur/math';
import { checkPixels, toRgba, type Checked } from '@gpu-blur/math/internal';
import { decode, pixelsOf, type BlurSource } from '@gpu-blur/sources';

/** A source's RGBA pixels. One that can change is read at once. */
export async function toPixels(source: BlurSource, name: string): Promise<Checked<Pixels>> {
  if ('data' in source && (source as ImageData).colorSpace !== 'display-p3') {
    const { width, height } = source;
    return { data: toRgba(checkPixels<Pixels>(source, name)).slice(), width, height, channels: 4 };
  }
  const decoding = decode(source, name, 'premultiplied');
  const decoded = decoding instanceof Promise ? await decoding : decoding;
  try {
    return { ...pixelsOf(decoded), channels: 4 };
  } finally {
    decoded.close?.();
  }
}
