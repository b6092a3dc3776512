import { BlurError } from '@gpu-blur/math';
import { show } from '@gpu-blur/math/internal';

/** The input size of MediaPipe's selfie models. A larger image gives no more detail, only a larger mask to read back. */
const MODEL_SIDE = 256;

type Image = VideoFrame | HTMLVideoElement | HTMLCanvasElement | HTMLImageElement | ImageBitmap;

function sizeOf(image: Image): [width: number, height: number] {
  if ('displayWidth' in image) return [image.displayWidth, image.displayHeight];
  return 'videoWidth' in image ? [image.videoWidth, image.videoHeight] : [image.width, image.height];
}

/** Returns a function that downsamples an image to the model's size, always into the same canvas. */
export function smallCanvas(
  settings?: CanvasRenderingContext2DSettings,
): (image: Image) => CanvasRenderingContext2D {
  let context: CanvasRenderingContext2D | undefined;
  return (image) => {
    const size = sizeOf(Object(image) as Image);
    if (!size.every((side) => side > 0))
      throw new BlurError(
        'invalid-source',
        `The segmenter needs an open VideoFrame or a video that has loaded, but got ${show(image)} without a size.`,
      );
    const scale = Math.min(1, MODEL_SIDE / Math.max(...size));
    const [width, height] = size.map((side) => Math.max(1, Math.round(side * scale)));
    context ??= document.createElement('canvas').getContext('2d', settings) as CanvasRenderingContext2D;
    const { canvas } = context;
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    context.clearRect(0, 0, width, height);
    context.drawImage(image, 0, 0, width, height);
    return context;
  };
}
