// Loaded only where WebGL2 is missing.
import { blurPixels } from '@gpu-blur/cpu';
import type { BlurOptions } from '@gpu-blur/math';
import { taintedSource } from '@gpu-blur/math/internal';

type Canvas = HTMLCanvasElement | undefined;

function read(canvas: HTMLCanvasElement): ImageData {
  try {
    return (canvas.getContext('2d') as CanvasRenderingContext2D).getImageData(
      0,
      0,
      canvas.width,
      canvas.height,
    );
  } catch (cause) {
    if ((cause as Error).name !== 'SecurityError') throw cause;
    throw taintedSource('picture', cause);
  }
}

export function drawOnCpu(
  context: CanvasRenderingContext2D,
  staged: HTMLCanvasElement,
  options: BlurOptions,
  sigmaMap: Canvas,
  mask: Canvas,
): void {
  const image = read(staged);
  image.data.set(
    blurPixels(image, { ...options, sigmaMap: sigmaMap && read(sigmaMap), mask: mask && read(mask) }).data,
  );
  Object.assign(context.canvas, { width: image.width, height: image.height });
  context.putImageData(image, 0, 0);
}
