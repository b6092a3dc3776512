import { blurTrack, type TrackOptions } from '@gpu-blur/webgl';
import { median } from '../rounds.js';

export interface Camera {
  source: MediaStreamTrack;
  sendFrame(): void;
}

/** A Chromium API that TypeScript's DOM types lack. */
declare const MediaStreamTrackGenerator:
  (new (init: { kind: 'video' }) => MediaStreamTrack & { writable: WritableStream<VideoFrame> }) | undefined;

/** The canvas's pixels as full-range I420. */
function planesOf(canvas: HTMLCanvasElement): Uint8ClampedArray {
  const { width, height } = canvas;
  const { data } = (canvas.getContext('2d') as CanvasRenderingContext2D).getImageData(0, 0, width, height);
  const planes = new Uint8ClampedArray(1.5 * width * height);
  for (let pixel = 0; pixel < width * height; pixel++) {
    const [red, blue] = [data[4 * pixel], data[4 * pixel + 2]];
    const luma = 0.299 * red + 0.587 * data[4 * pixel + 1] + 0.114 * blue;
    const chroma = (Math.floor(pixel / width) >> 1) * (width / 2) + ((pixel % width) >> 1);
    planes[pixel] = luma;
    planes[width * height + chroma] = 128 + 0.564 * (blue - luma);
    planes[1.25 * width * height + chroma] = 128 + 0.713 * (red - luma);
  }
  return planes;
}

/** A fake camera that shows a canvas. Like a real camera it sends YUV frames, if the browser can make such a track. */
export function cameraFor(canvas: HTMLCanvasElement): Camera {
  if (typeof MediaStreamTrackGenerator === 'undefined') {
    const sendFrame = (): void => canvas.getContext('2d')?.drawImage(canvas, 0, 0, 1, 1, 0, 0, 1, 1);
    return { source: canvas.captureStream().getVideoTracks()[0], sendFrame };
  }
  const source = new MediaStreamTrackGenerator({ kind: 'video' });
  const writer = source.writable.getWriter();
  const frame = new VideoFrame(planesOf(canvas), {
    format: 'I420',
    codedWidth: canvas.width,
    codedHeight: canvas.height,
    timestamp: 0,
  });
  const sendFrame = (): void =>
    void writer
      .write(new VideoFrame(frame, { timestamp: 1000 * performance.now() }))
      .catch(() => frame.close());
  return { source, sendFrame };
}

/** A ready mask, and the other options of a track. */
export type CameraOptions = Omit<TrackOptions, 'mask'> & {
  mask: Exclude<TrackOptions['mask'], (frame: never) => unknown>;
};

/** Blurs `count` frames, with the next one always waiting, and calls `onFrame` as each one begins. */
export async function runCamera(
  { source, sendFrame }: Camera,
  options: CameraOptions,
  count: number,
  onFrame: (index: number) => void,
): Promise<void> {
  let index = 0;
  const restart = setInterval(() => index || sendFrame(), 100);
  const blurred = await blurTrack(source, {
    ...options,
    mask() {
      if (index <= count) onFrame(index);
      if (++index > count) source.stop();
      sendFrame();
      return options.mask;
    },
  });
  await blurred.ended;
  clearInterval(restart);
}

/** The median time from one frame to the next. */
export async function cameraFrameTime(camera: Camera, options: CameraOptions): Promise<number> {
  const times: number[] = [];
  await runCamera(camera, options, 15, () => times.push(performance.now()));
  return median(times.slice(1).map((time, index) => time - times[index]));
}
