// A direct upload of video applies only the YUV matrix. `drawImage` also converts primaries and the transfer
// function, and tone-maps HDR. The two agree only where there is nothing to convert.
import { typeOf } from '@gpu-blur/math/internal';

/** Chromium shows these as sRGB. */
export const PLAIN_TRANSFERS = ['bt709', 'smpte170m', 'iec61966-2-1'];

function hasPlainColors({ primaries, transfer, matrix, fullRange }: VideoColorSpace): boolean {
  // A tag that the standard cannot name is null too, so a frame is untagged only if it also lacks a range.
  if (primaries === null && transfer === null && fullRange === null) return true;
  // Cameras and untagged SD video have NTSC's primaries. Chromium takes those for sRGB's while a frame is YUV,
  // but converts them once it has made the frame RGB, as it does with 10 bits.
  const hasPlainPrimaries = primaries === 'bt709' || (primaries === 'smpte170m' && matrix !== 'rgb');
  return hasPlainPrimaries && PLAIN_TRANSFERS.includes(String(transfer));
}

/** A video reveals its colour space only through a frame, which shares the video's pixels and so is cheap. */
function currentColorSpace(video: HTMLVideoElement): VideoColorSpace | undefined {
  try {
    const frame = new VideoFrame(video);
    const { colorSpace } = frame;
    frame.close();
    return colorSpace;
  } catch {
    // Either the browser has no VideoFrame, or the video cannot be read, which the upload will report.
    return undefined;
  }
}

/** Whether `image` is video whose colours need converting. A stream may change colour space on any frame. */
export function needsColorConversion(image: TexImageSource): boolean {
  const type = typeOf(image);
  if (type === 'VideoFrame') return !hasPlainColors((image as VideoFrame).colorSpace);
  const colorSpace = type === 'HTMLVideoElement' && currentColorSpace(image as HTMLVideoElement);
  return !!colorSpace && !hasPlainColors(colorSpace);
}
