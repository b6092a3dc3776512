import type { GpuBlur } from '@gpu-blur/element';
import { planReduced } from '@gpu-blur/math/internal';
import { canvasOf, imageDataOf } from '@gpu-blur/testing/browser';
import { blur, BlurPicture, blurToImageData } from '@gpu-blur/webgl';
import { planners } from '@gpu-blur/webgl/internal';
import { benchPicture } from '../picture.js';
import type { Row } from '../results.js';
import { median, race, type Entry } from '../rounds.js';

const SIGMA = 16;

const next = (target: EventTarget, type: string): Promise<unknown> =>
  new Promise((done) => target.addEventListener(type, done, { once: true }));

/** In a new frame, so with a new module, context and shaders. */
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
      src: new URL('gpu-blur.min.js', location.href).href,
    }),
  );
  await next(page, 'blur-render');
  const elapsed = performance.now() - start;
  frame.remove();
  return elapsed;
}

/** The mean time between frames while sigma moves, which takes in the compositor's work. */
async function frameTime(source: HTMLCanvasElement, sigma: number, reduced: boolean): Promise<number> {
  const picture = new BlurPicture(source);
  if (reduced) planners.set(picture, planReduced);
  const canvas = document.createElement('canvas');
  canvas.style.cssText = 'position: fixed; inset: 0; width: 1920px; height: 1080px';
  document.body.append(canvas);
  let start = 0;
  for (let frame = -5; frame < 30; frame++) {
    if (frame === 0) start = performance.now();
    await picture.drawTo(canvas.getContext('2d') as CanvasRenderingContext2D, {
      sigma: sigma + (frame & 1) / 10,
    });
    await new Promise(requestAnimationFrame);
  }
  canvas.remove();
  picture.dispose();
  return (performance.now() - start) / 30;
}

export async function waits(): Promise<Row[]> {
  const picture = benchPicture();
  const canvas = canvasOf(picture);
  const probe = new OffscreenCanvas(1, 1).getContext('2d', {
    willReadFrequently: false,
  }) as OffscreenCanvasRenderingContext2D;
  const touch = (image: CanvasImageSource): void => {
    probe.drawImage(image, 0, 0);
    probe.getImageData(0, 0, 1, 1);
  };

  const address = URL.createObjectURL(await (await fetch(canvas.toDataURL('image/jpeg'))).blob());
  const firstPaints = [await firstPaint(address), await firstPaint(address), await firstPaint(address)];
  const rows: Row[] = [{ name: 'from import to first paint', sigma: SIGMA, ms: median(firstPaints) }];

  await import('@gpu-blur/element');
  const video = Object.assign(document.createElement('video'), {
    muted: true,
    srcObject: canvas.captureStream(),
  });
  const element: GpuBlur = Object.assign(document.createElement('gpu-blur'), { sigma: SIGMA });
  element.style.cssText = 'position: fixed; inset: 0';
  document.body.appendChild(element).append(video);
  const repaint = setInterval(() => canvas.getContext('2d')?.drawImage(canvas, 0, 0, 1, 1, 0, 0, 1, 1), 100);
  await Promise.all([video.play(), next(element, 'blur-render')]);
  clearInterval(repaint);
  const entry = (name: string, run: () => Promise<unknown>): Entry => ({ row: { name, sigma: SIGMA }, run });
  const entries = [
    entry('blur(ImageData), with upload', async () => {
      const bitmap = await blur(imageDataOf(picture), { sigma: SIGMA });
      touch(bitmap);
      bitmap.close();
    }),
    entry('blurToImageData, with upload and read-back', () =>
      blurToImageData(imageDataOf(picture), { sigma: SIGMA }),
    ),
    entry('one video frame through the element', async () => {
      await element.redraw();
      touch(element.shadowRoot?.querySelector('canvas') as HTMLCanvasElement);
    }),
  ];
  rows.push(...(await race(entries, 11)).map((row) => ({ ...row, ratio: undefined })));
  element.remove();

  for (const sigma of [8, 32]) {
    rows.push({ name: 'animated frame, full-size canvas', sigma, ms: await frameTime(canvas, sigma, false) });
    rows.push({
      name: 'animated frame, small canvas (as the element does)',
      sigma,
      ms: await frameTime(canvas, sigma, true),
    });
  }
  return rows;
}
