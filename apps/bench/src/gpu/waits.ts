import type { GpuBlur } from '@gpu-blur/element';
import type { TestImage } from '@gpu-blur/testing';
import { canvasOf, imageDataOf } from '@gpu-blur/testing/browser';
import { blur, BlurPicture, blurToImageData } from '@gpu-blur/webgl';
import { benchImage } from '../images.js';
import { inParts } from '../progress.js';
import type { Row } from '../results.js';
import { median, race, type Entry } from '../rounds.js';
import { cameraFor, cameraFrameTime } from './camera.js';
import { Rig } from './rig.js';

const SIGMA = 16;

const next = (target: EventTarget, type: string): Promise<unknown> =>
  new Promise((done) => target.addEventListener(type, done, { once: true }));

/** Measures in a new iframe, so that the module, the context and the shaders all start cold. */
async function firstPaint(address: string): Promise<number> {
  const frame = Object.assign(document.createElement('iframe'), {
    title: 'First paint',
    srcdoc: `<gpu-blur sigma="${SIGMA}"><img src="${address}" alt=""></gpu-blur>`,
  });
  document.body.prepend(frame);
  await next(frame, 'load');
  const page = frame.contentDocument as Document;
  const start = performance.now();
  page.head.append(
    Object.assign(page.createElement('script'), {
      type: 'module',
      src: new URL('gpu-blur.min.js', import.meta.url).href,
    }),
  );
  await next(page, 'blur-render');
  const elapsed = performance.now() - start;
  frame.remove();
  return elapsed;
}

/** Makes a canvas stream send a frame. */
function nudge(canvas: HTMLCanvasElement): void {
  canvas.getContext('2d')?.fillRect(0, 0, 1, 1);
}

/** The mean time between frames, which includes the compositor's work. */
async function meanFrameTime(change: (frame: number) => unknown): Promise<number> {
  let start = 0;
  for (let frame = -5; frame < 30; frame++) {
    if (frame === 0) start = performance.now();
    await change(frame);
    await new Promise(requestAnimationFrame);
  }
  return (performance.now() - start) / 30;
}

/** The mean frame time while sigma is animated. */
async function frameTime(source: HTMLCanvasElement, sigma: number, reduced: boolean): Promise<number> {
  const image = new BlurPicture(source);
  const reduction = reduced ? Math.min(sigma / 4, 8) : 1;
  const resize = { width: source.width / reduction, height: source.height / reduction };
  const canvas = document.createElement('canvas');
  canvas.style.cssText = 'position: fixed; inset: 0; width: 1920px; height: 1080px';
  document.body.append(canvas);
  const context = canvas.getContext('2d') as CanvasRenderingContext2D;
  const ms = await meanFrameTime((frame) =>
    image.drawTo(context, { sigma: sigma + (frame & 1) / 10, resize }),
  );
  canvas.remove();
  image.dispose();
  return ms;
}

/** The mean time between frames while a 480 × 270 pane moves over a static backdrop. */
async function glassFrameTime(backdrop: HTMLCanvasElement): Promise<number> {
  const glass = Object.assign(document.createElement('gpu-blur'), { sigma: SIGMA, backdrop });
  backdrop.style.cssText = 'position: fixed; inset: 0';
  glass.style.cssText = 'position: fixed; inset: 0; width: 480px; height: 270px';
  document.body.append(backdrop, glass);
  await next(glass, 'blur-render');
  const ms = await meanFrameTime((frame) => (glass.style.translate = `${40 + 8 * frame}px`));
  [backdrop, glass].forEach((each) => each.remove());
  return ms;
}

async function firstPaintRows(canvas: HTMLCanvasElement): Promise<Row[]> {
  const address = URL.createObjectURL(await (await fetch(canvas.toDataURL('image/jpeg'))).blob());
  const firstPaints = [await firstPaint(address), await firstPaint(address), await firstPaint(address)];
  return [{ name: 'from import to first paint', sigma: SIGMA, ms: median(firstPaints) }];
}

async function singleBlurRows(image: TestImage, canvas: HTMLCanvasElement): Promise<Row[]> {
  const probe = new OffscreenCanvas(1, 1).getContext('2d', {
    willReadFrequently: false,
  }) as OffscreenCanvasRenderingContext2D;
  const touch = (image: CanvasImageSource): void => {
    probe.drawImage(image, 0, 0);
    probe.getImageData(0, 0, 1, 1);
  };

  await import('@gpu-blur/element');
  const video = Object.assign(document.createElement('video'), {
    muted: true,
    srcObject: canvas.captureStream(),
  });
  const element: GpuBlur = Object.assign(document.createElement('gpu-blur'), { sigma: SIGMA });
  element.style.cssText = 'position: fixed; inset: 0';
  document.body.appendChild(element).append(video);
  const repaint = setInterval(() => nudge(canvas), 100);
  await Promise.all([video.play(), next(element, 'blur-render')]);
  clearInterval(repaint);
  const entry = (name: string, run: () => Promise<unknown>): Entry => ({ row: { name, sigma: SIGMA }, run });
  const entries = [
    entry('blur(ImageData), with upload', async () => {
      const bitmap = await blur(imageDataOf(image), { sigma: SIGMA });
      touch(bitmap);
      bitmap.close();
    }),
    entry('blurToImageData, with upload and read-back', () =>
      blurToImageData(imageDataOf(image), { sigma: SIGMA }),
    ),
    entry('one video frame through the element', async () => {
      await element.redraw();
      touch(element.shadowRoot?.querySelector('canvas') as HTMLCanvasElement);
    }),
  ];
  const rows = await race(entries, 11);
  element.remove();
  return rows.map((row) => ({ ...row, ratio: undefined }));
}

async function cameraRows(image: TestImage, canvas: HTMLCanvasElement): Promise<Row[]> {
  const rig = new Rig(image);
  const [copy] = await race([rig.copy()], 21);
  rig.dispose();
  const ms = await cameraFrameTime(cameraFor(canvas), { sigma: SIGMA, mask: benchImage(256, 144) });
  const name = 'one camera frame through blurTrack, masked';
  return [copy, { name, sigma: SIGMA, ms, ratio: ms / (copy.ms ?? NaN) }];
}

async function glassRows(canvas: HTMLCanvasElement): Promise<Row[]> {
  return [{ name: 'animated frame, moving frosted glass', sigma: SIGMA, ms: await glassFrameTime(canvas) }];
}

async function animationRows(canvas: HTMLCanvasElement, sigma: number): Promise<Row[]> {
  const [full, small] = [await frameTime(canvas, sigma, false), await frameTime(canvas, sigma, true)];
  return [
    { name: 'animated frame, full-size canvas', sigma, ms: full },
    { name: 'animated frame, small canvas (as the element does)', sigma, ms: small },
  ];
}

export function waits(): Promise<Row[]> {
  const image = benchImage();
  const canvas = canvasOf(image);
  return inParts([
    () => firstPaintRows(canvas),
    () => singleBlurRows(image, canvas),
    () => cameraRows(image, canvas),
    () => glassRows(canvas),
    () => animationRows(canvas, 8),
    () => animationRows(canvas, 32),
  ]);
}
