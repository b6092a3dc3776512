import { GaussianBlurBackgroundProcessor } from '@twilio/video-processors';
import { median } from '../rounds.js';

const FRAMES = 7;

/** Loads Twilio's processor. Returns a function that gives its median time for a frame, until that has been drawn. */
export async function twilioTimer(frame: HTMLCanvasElement, sigma: number): Promise<() => Promise<number>> {
  const assetsPath = new URL('twilio/', location.href).href;
  const processor = new GaussianBlurBackgroundProcessor({
    assetsPath,
    blurFilterRadius: sigma,
    useWebWorker: false,
  });
  await processor.loadModel();
  const output = Object.assign(document.createElement('canvas'), {
    width: frame.width,
    height: frame.height,
  });
  const context = output.getContext('2d') as CanvasRenderingContext2D;
  return async () => {
    const times: number[] = [];
    while (times.length < FRAMES) {
      const start = performance.now();
      await processor.processFrame(frame, output);
      context.getImageData(0, 0, 1, 1);
      times.push(performance.now() - start);
    }
    return median(times);
  };
}
