// Helpers for tests that run in a page.
import type { Pixels } from '@gpu-blur/math';
import type { TestImage } from './images.js';

export function imageDataOf({ data, width, height }: TestImage): ImageData {
  return new ImageData(data, width, height);
}

export function canvasOf(image: TestImage): HTMLCanvasElement {
  const canvas = Object.assign(document.createElement('canvas'), {
    width: image.width,
    height: image.height,
  });
  canvas.getContext('2d')?.putImageData(imageDataOf(image), 0, 0);
  return canvas;
}

export async function blobOf(image: TestImage): Promise<Blob> {
  return (await fetch(canvasOf(image).toDataURL())).blob();
}

/** The pixels that `drawImage` gives for a source. */
export function pixelsOf(
  source: CanvasImageSource & { width: number; height: number },
  colorSpace?: PredefinedColorSpace,
): Pixels {
  const context = new OffscreenCanvas(source.width, source.height).getContext('2d', {
    colorSpace,
    willReadFrequently: true,
  });
  if (!context) throw new Error('No 2D context');
  context.drawImage(source, 0, 0);
  return context.getImageData(0, 0, source.width, source.height);
}

export async function loadImage(src: string): Promise<HTMLImageElement> {
  const image = Object.assign(new Image(), { src });
  await image.decode();
  return image;
}

/** The URLs of the shared test images in a folder, or undefined if the shared data is missing. */
export async function sharedImages(folder: string): Promise<string[] | undefined> {
  const names = (await (await fetch(`/shared-data/${folder}`)).json()) as string[] | null;
  return names?.filter((name) => /\.(png|jpg)$/.test(name)).map((name) => `/shared-data/${folder}/${name}`);
}

type Method = (...args: never[]) => unknown;

/** Replaces a method until the returned function is called. `original` is bound to the call's arguments. */
export function patch(
  owner: object,
  name: string,
  replacement: (original: () => unknown, args: unknown[], self: never) => unknown,
): () => void {
  const methods = owner as Record<string, Method>;
  const before = methods[name];
  const inherited = !Object.hasOwn(methods, name);
  methods[name] = function (this: never, ...args: never[]) {
    return replacement(() => before.apply(this, args), args, this);
  };
  return () => void (inherited ? Reflect.deleteProperty(methods, name) : (methods[name] = before));
}

/** How often `run` calls each of these WebGL2 methods. */
export async function countGlCalls(names: string[], run: () => unknown): Promise<Record<string, number>> {
  const counts = Object.fromEntries(names.map((name) => [name, 0]));
  const undo = names.map((name) =>
    patch(WebGL2RenderingContext.prototype, name, (original) => (counts[name]++, original())),
  );
  try {
    await run();
  } finally {
    undo.forEach((restore) => restore());
  }
  return counts;
}

/** Returns a list to which every WebGL2 context created from now on is added. */
export function watchContexts(): WebGL2RenderingContext[] {
  const contexts: WebGL2RenderingContext[] = [];
  for (const { prototype } of [HTMLCanvasElement, OffscreenCanvas]) {
    patch(prototype, 'getContext', (original) => {
      const context = original();
      if (context instanceof WebGL2RenderingContext && !contexts.includes(context)) contexts.push(context);
      return context;
    });
  }
  return contexts;
}

export function loseContexts(contexts: WebGL2RenderingContext[]): void {
  for (const gl of contexts) gl.getExtension('WEBGL_lose_context')?.loseContext();
}

export function denyWebgl(): () => void {
  const undo = [HTMLCanvasElement, OffscreenCanvas].map(({ prototype }) =>
    patch(prototype, 'getContext', (original, [type]) => (type === 'webgl2' ? null : original())),
  );
  return () => undo.forEach((restore) => restore());
}

/** Gives every WebGL2 context the renderer name of a graphics card, until the page is closed. */
export function fakeHardwareRenderer(): void {
  const UNMASKED_RENDERER_WEBGL = 0x9246;
  const { prototype } = WebGL2RenderingContext;
  patch(prototype, 'getParameter', (original, [name]) =>
    name === UNMASKED_RENDERER_WEBGL || name === prototype.RENDERER
      ? 'ANGLE (Apple, ANGLE Metal Renderer: Apple M2, Unspecified Version)'
      : original(),
  );
}

/** Loses the context just after each fence that `isChosen` accepts, counted from 0, until `stop` is called. */
export function loseAtFences(isChosen: (fence: number) => boolean): { losses: number; stop(): void } {
  let fences = 0;
  const lose = (gl: WebGL2RenderingContext): void => {
    if (!gl.isContextLost()) record.losses++;
    loseContexts([gl]);
  };
  const stop = patch(WebGL2RenderingContext.prototype, 'fenceSync', (original, _, gl) => {
    if (isChosen(fences++)) queueMicrotask(() => lose(gl));
    return original();
  });
  const record = { losses: 0, stop };
  return record;
}

/** Polls until a condition holds. The long deadline only turns a hang into an error that names the condition. */
export async function until(condition: () => unknown): Promise<void> {
  for (const deadline = Date.now() + 90_000; !(await condition());) {
    if (Date.now() > deadline) throw new Error(`This never became true: ${condition}`);
    await new Promise((wake) => setTimeout(wake, 20));
  }
}

/** The videos of `videos/make.sh` that differ in rotation and pixel aspect ratio. */
export const VIDEOS = [
  'plain',
  'wide-pixels',
  'tall-pixels',
  'turned-90',
  'turned-180',
  'turned-270',
  'square-turned-90',
  'wide-pixels-turned-90',
];

/** The videos of `videos/make.sh` that differ only in their colour tags and bit depth. */
export const TAGGED_VIDEOS = [
  'bt709',
  'bt709-10-bit',
  'ntsc',
  'ntsc-10-bit',
  'pal',
  'display-p3',
  'bt2020-10-bit',
  'hlg',
  'hlg-10-bit',
  'pq-10-bit',
  'gamma-2.8',
  'linear',
];

export function videoAddress(name: string): string {
  return `/tooling/testing/videos/${name}.mp4`;
}

/** Loads a test video into `video`, and waits until its first frame can be drawn. */
export async function loadVideo(
  name: string,
  video = document.createElement('video'),
): Promise<HTMLVideoElement> {
  Object.assign(video, { muted: true, preload: 'auto', src: videoAddress(name) });
  await until(() => video.readyState >= video.HAVE_CURRENT_DATA && shownPixels(video).data[3]).catch(
    (cause: unknown) => {
      const { readyState, networkState, error } = video;
      const state = JSON.stringify({ readyState, networkState, error: error?.message });
      throw new Error(`The video ${name} shows no frame: ${state}`, { cause });
    },
  );
  return video;
}

/** The pixels that `drawImage` gives for a video or a frame, at its display size. */
export function shownPixels(
  source: HTMLVideoElement | VideoFrame,
  colorSpace?: PredefinedColorSpace,
): ImageData {
  const [width, height] =
    'videoWidth' in source
      ? [source.videoWidth, source.videoHeight]
      : [source.displayWidth, source.displayHeight];
  const context = new OffscreenCanvas(width, height).getContext('2d', {
    colorSpace,
  }) as OffscreenCanvasRenderingContext2D;
  context.drawImage(source, 0, 0, width, height);
  return context.getImageData(0, 0, width, height);
}

/** Loads DejaVu Sans from npm, so that no test depends on the machine's fonts, and returns the name to use it by. */
export async function loadTestFont({ fonts } = document): Promise<string> {
  const file =
    '/tooling/testing/node_modules/@fontsource/dejavu-sans/files/dejavu-sans-latin-400-normal.woff2';
  fonts.add(await new FontFace('TestFont', `url(${file})`).load());
  return 'TestFont';
}

/** Puts the page under a content security policy, for as long as it lasts. */
export function enforcePolicy(content: string): void {
  document.head.append(
    Object.assign(document.createElement('meta'), { httpEquiv: 'content-security-policy', content }),
  );
}
