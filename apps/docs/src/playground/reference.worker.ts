// The float64 reference is slow, so it runs off the main thread.
import { measureError, referenceBlur } from '@gpu-blur/math';
import type { PixelOptions } from './pixels';

self.onmessage = ({
  data,
}: MessageEvent<{ source: ImageData; result: ImageData; options: PixelOptions }>) => {
  self.postMessage(measureError(data.result, referenceBlur(data.source, data.options)));
};
