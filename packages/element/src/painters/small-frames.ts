// Without a GPU, turning a whole frame from YUV into RGB costs several times its blur. So the frame of a large video
// under a wide blur is downsampled first, and converted afterwards.
import type { YuvConverter } from '@gpu-blur/sources';
import { gpuFailedRecently, gpuIsSoftware, HeldSource, sharedGpuCaughtUp } from '@gpu-blur/webgl/internal';
import type { Scene } from '../presentation/types.js';

const LARGE_VIDEO_PIXELS = 500_000;

/** Downsampling widens the blur by under a fifth of a percent if sigma is this many times the factor. */
const LEAST_SIGMA_PER_FACTOR = 5;

/** By how much a scene's frames should be downsampled. Undefined where the ordinary upload is better. */
export function smallFrameFactor({
  image,
  whole,
  sigma,
  options,
  isSmooth,
  colorSpace,
  spill,
}: Scene): number | undefined {
  const { kind, width, height } = image;
  const isPlain = isSmooth && !spill && options.edge === 'mirror' && colorSpace === 'srgb';
  if (kind !== 'video' || width * height < LARGE_VIDEO_PIXELS || !isPlain) return undefined;
  if (!gpuFailedRecently() && !gpuIsSoftware()) return undefined;
  const inVideoPixels = Math.min((sigma[0] * width) / whole.width, (sigma[1] * height) / whole.height);
  return [8, 4, 2].find(
    (factor) =>
      inVideoPixels >= LEAST_SIGMA_PER_FACTOR * factor && width % factor === 0 && height % factor === 0,
  );
}

/** Undefined where the frame cannot be converted here. */
export async function smallFrameOf(
  video: HTMLVideoElement,
  factor: number,
  converter: YuvConverter,
): Promise<HeldSource | undefined> {
  // Reading a frame waits for all that is queued, and the page should run meanwhile.
  await sharedGpuCaughtUp();
  let frame: VideoFrame;
  try {
    frame = new VideoFrame(video);
  } catch {
    // The ordinary upload will say what is wrong.
    return undefined;
  }
  const isSameSize = frame.displayWidth === video.videoWidth && frame.displayHeight === video.videoHeight;
  const converting = isSameSize ? converter.convert(frame, factor) : Promise.resolve(undefined);
  const content = await converting.finally(() => frame.close());
  return (
    content &&
    new HeldSource({ name: 'image', width: content.width, height: content.height, content }, 'premultiplied')
  );
}
