// The in-page half of the benchmark that compares the element with CSS.
import '@gpu-blur/element';
import { BufferTarget, CanvasSource, Output, WebMOutputFormat } from 'mediabunny';
import { forceRoute, type VideoRoute } from './video-route.js';

/** How a scenario blurs its content. */
type Way = 'CSS blur()' | '<gpu-blur>';

export interface Measured {
  ms?: number;
  mainThread?: number;
  longestTask?: number;
  blurredFrames?: number;
  pageFrames?: number;
}

/** The time that the page's main thread has been busy so far, which only the browser's driver knows. */
declare function busyMilliseconds(): Promise<number>;

const WATCH_MILLISECONDS = 4000;

const sleep = (ms: number): Promise<void> => new Promise((wake) => setTimeout(wake, ms));
const nextFrame = (): Promise<number> => new Promise(requestAnimationFrame);

function wrapped(way: Way, sigma: number, tag: string, attributes: string): string {
  const end = tag === 'video' ? '</video>' : '';
  return way === '<gpu-blur>'
    ? `<gpu-blur sigma="${sigma}" class="blurred"><${tag} ${attributes}>${end}</gpu-blur>`
    : `<${tag} ${attributes} class="blurred" style="filter: blur(${sigma}px)">${end}`;
}

/** Returns a function that gives the longest task so far. Browsers report only tasks of 50 ms or more. */
function watchTasks(): () => Promise<number> {
  let longest = 0;
  new PerformanceObserver((list) => {
    longest = Math.max(longest, ...list.getEntries().map(({ duration }) => duration));
  }).observe({ type: 'longtask' });
  return () => sleep(100).then(() => longest);
}

/** Resolves to the time at which `count` images have reached the screen blurred. */
function allShown(way: Way, count: number): Promise<number> {
  return new Promise((done) => {
    const shown = new Set<unknown>();
    if (way === '<gpu-blur>') {
      // Wait two frames, since the second begins only after the current frame has been drawn.
      const finish = (): Promise<number> =>
        nextFrame()
          .then(nextFrame)
          .then(() => performance.now());
      document.addEventListener('blur-render', ({ target }) => {
        if (shown.add(target).size === count) done(finish());
      });
    } else {
      new PerformanceObserver((list) => {
        for (const entry of list.getEntries()) if (shown.add(entry).size === count) done(entry.startTime);
      }).observe({ type: 'element' });
    }
  });
}

/** Measures frames per second while calling `step` on each frame with the elapsed seconds. */
async function pageFrames(step: (seconds: number) => void = () => {}): Promise<number> {
  const start = await nextFrame();
  let [frames, now] = [0, start];
  while (now - start < WATCH_MILLISECONDS) {
    step((now - start) / 1000);
    now = await nextFrame();
    frames++;
  }
  return (1000 * frames) / (now - start);
}

function images(way: Way, count: number, sigma: number, attributes: (index: number) => string): string {
  return Array.from({ length: count }, (_, index) =>
    wrapped(way, sigma, 'img', `elementtiming="image" alt="" ${attributes(index)}`),
  ).join('');
}

async function photos(way: Way): Promise<Measured> {
  const [longestTask, shown, start] = [watchTasks(), allShown(way, 6), performance.now()];
  const attributes = (index: number): string => `src="/photo.jpg?${index}" width="240" height="180"`;
  document.body.innerHTML = images(way, 6, 12, attributes);
  return { ms: (await shown) - start, longestTask: await longestTask() };
}

async function playback(setting: 'CSS blur()' | VideoRoute): Promise<Measured> {
  const way = setting === 'CSS blur()' ? setting : '<gpu-blur>';
  const checkRoute = setting === 'CSS blur()' ? undefined : forceRoute(setting);
  const attributes = 'src="/video.webm" width="1280" height="720" muted loop';
  document.body.innerHTML = wrapped(way, 16, 'video', attributes);
  const video = document.querySelector('video') as HTMLVideoElement;
  await video.play();
  await sleep(2000);
  // A video frame counts when a page frame shows it blurred.
  let shown = 0;
  const countFrame = (): void => {
    shown++;
    video.requestVideoFrameCallback(countFrame);
  };
  if (way === '<gpu-blur>') document.addEventListener('blur-render', () => shown++);
  else video.requestVideoFrameCallback(countFrame);
  const [longestTask, start] = [watchTasks(), performance.now()];
  const frames = await pageFrames();
  checkRoute?.();
  return {
    pageFrames: frames,
    blurredFrames: (1000 * shown) / (performance.now() - start),
    longestTask: await longestTask(),
  };
}

async function thumbnails(way: Way): Promise<Measured> {
  document.body.innerHTML = images(
    way,
    300,
    8,
    (index) => `src="/thumbnail.jpg?${index}" loading="lazy" width="240" height="180"`,
  );
  await sleep(2000);
  const [longestTask, distance] = [watchTasks(), document.documentElement.scrollHeight - innerHeight];
  const frames = await pageFrames((seconds) => scrollTo(0, (1000 * distance * seconds) / WATCH_MILLISECONDS));
  return { pageFrames: frames, longestTask: await longestTask() };
}

async function spoilers(way: Way): Promise<Measured> {
  const shown = allShown(way, 20);
  const attributes = (index: number): string => `src="/thumbnail.jpg?${index}" width="240" height="180"`;
  document.body.innerHTML = images(way, 20, 32, attributes);
  await shown;
  const keyframes =
    way === '<gpu-blur>' ? { '--gpu-blur-sigma': ['32px', '1px'] } : { filter: ['blur(32px)', 'blur(1px)'] };
  for (const each of document.querySelectorAll('.blurred'))
    each.animate(keyframes, { duration: 1000, direction: 'alternate', iterations: Infinity });
  await sleep(2000);
  let painted = 0;
  document.addEventListener('blur-render', () => painted++);
  const [longestTask, start] = [watchTasks(), performance.now()];
  const frames = await pageFrames();
  const blurredFrames = way === '<gpu-blur>' ? (1000 * painted) / 20 / (performance.now() - start) : frames;
  return { pageFrames: frames, blurredFrames, longestTask: await longestTask() };
}

/** The main thread's time for a change and for all that follows from it. */
async function mainThreadTime(change: () => void): Promise<Measured> {
  const start = await busyMilliseconds();
  change();
  await nextFrame().then(nextFrame);
  await sleep(1500);
  return { mainThread: (await busyMilliseconds()) - start };
}

function gallery(way: Way, count: number): void {
  document.body.innerHTML = images(way, count, 8, () => 'src="/thumbnail.jpg" width="240" height="180"');
}

async function mount(way: Way, count: number): Promise<Measured> {
  // The image, the code and the shaders are loaded first, since they cost the same for any number of elements.
  await mainThreadTime(() => gallery(way, 1));
  return mainThreadTime(() => gallery(way, count));
}

async function bodyClass(way: Way, count: number): Promise<Measured> {
  await mount(way, count);
  return mainThreadTime(() => document.body.classList.add('unused'));
}

/** Seven layers of the full size, each twice as strong as the last, as people write them by hand. */
function handMadeLayers(): string {
  const layer = (index: number): string => {
    const mask = `linear-gradient(to top, transparent ${12.5 * index}%, black ${12.5 * (index + 1)}%)`;
    return `<div style="position: absolute; inset: 0; backdrop-filter: blur(${2 ** (index - 2)}px); mask: ${mask}"></div>`;
  };
  return Array.from({ length: 7 }, (_, index) => layer(index)).join('');
}

const HEADER = 'position: sticky; top: 0; height: 160px';
const HEADERS = {
  'one backdrop-filter': () => `<div style="${HEADER}; backdrop-filter: blur(16px)"></div>`,
  'seven full-size layers': () => `<div style="${HEADER}">${handMadeLayers()}</div>`,
  '<gpu-blur>': () =>
    `<gpu-blur backdrop sigma="16" ramp="linear-gradient(1, 0)" style="${HEADER}"></gpu-blur>`,
};

async function header(way: keyof typeof HEADERS): Promise<Measured> {
  document.body.innerHTML =
    HEADERS[way]() + `<p>${'The ferry leaves the harbour at dusk. '.repeat(60)}</p>`.repeat(100);
  await sleep(1000);
  return { pageFrames: await pageFrames((seconds) => scrollTo(0, 600 * seconds)) };
}

/** Encodes seven seconds of a panning image, at 1920 × 1080 and 30 frames a second, as a string of bytes. */
async function encodeVideo(): Promise<string> {
  const image = await createImageBitmap(await (await fetch('/photo.jpg')).blob());
  const canvas = new OffscreenCanvas(1920, 1080);
  const context = canvas.getContext('2d', { willReadFrequently: true });
  const source = new CanvasSource(canvas, { codec: 'vp8', bitrate: 5e6, latencyMode: 'realtime' });
  const output = new Output({ format: new WebMOutputFormat(), target: new BufferTarget() });
  output.addVideoTrack(source, { frameRate: 30 });
  await output.start();
  for (let frame = 0; frame < 210; frame++) {
    context?.drawImage(image, -4 * frame, -600);
    await source.add(frame / 30, 1 / 30);
  }
  await output.finalize();
  return Array.from(new Uint8Array(output.target.buffer as ArrayBuffer), (byte) =>
    String.fromCharCode(byte),
  ).join('');
}

export const inPage = { photos, playback, thumbnails, spoilers, mount, bodyClass, header, encodeVideo };
Object.assign(window, { inPage });
