import { blurPixels, blurPixelsAsync } from '@gpu-blur/cpu';
import { grey, paint, type Options, type TestImage } from '@gpu-blur/testing';
import { createCanvas, ImageData as SkiaImageData } from '@napi-rs/canvas';
import { blurRGBA } from 'glur';
import sharp from 'sharp';
import { imageDataRGBA } from 'stackblur-canvas';
import { bestStrength, fitImage } from '../fit.js';
import { benchImage, errorOf, errorImage } from '../images.js';
import type { Row } from '../results.js';
import { race, type Entry } from '../rounds.js';
import { nativeOpenCv } from './opencv-native.js';
import { webOpenCv } from './opencv-web.js';
import type { CpuPeer } from './peer.js';

export const CPU_SIGMAS = [1, 2, 6, 16, 64];

const stackBlur: CpuPeer = {
  name: 'StackBlur',
  edge: 'clamp',
  setting: 'radius',
  blur(image, radius) {
    const wholeRadius = Math.min(Math.max(Math.round(radius), 1), 254);
    return imageDataRGBA(image as ImageData, 0, 0, image.width, image.height, wholeRadius);
  },
};

/** Like the other peers, this peer goes from pixels to pixels and reuses its memory (two canvases). */
function nativeSkia(): CpuPeer {
  const [source, target] = [0, 1].map(() => createCanvas(1, 1));
  return {
    name: '@napi-rs/canvas (Skia)',
    edge: 'transparent',
    setting: 'sigma',
    blur({ data, width, height }, sigma) {
      for (const canvas of [source, target])
        if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
      source.getContext('2d').putImageData(new SkiaImageData(data, width, height), 0, 0);
      const context = target.getContext('2d');
      context.clearRect(0, 0, width, height);
      context.filter = `blur(${sigma}px)`;
      context.drawImage(source, 0, 0);
      return { data: context.getImageData(0, 0, width, height).data, width, height };
    },
  };
}

const PEERS: CpuPeer[] = [
  stackBlur,
  nativeSkia(),
  {
    name: 'glur',
    edge: 'clamp',
    setting: 'radius',
    blur(image, radius) {
      blurRGBA(image.data, image.width, image.height, radius);
      return image;
    },
  },
  {
    name: 'sharp, one thread',
    edge: 'clamp',
    setting: 'sigma',
    async blur({ data, width, height }, sigma) {
      const blurred = sharp(data, { raw: { width, height, channels: 4 } }).blur(Math.max(sigma, 0.3));
      return { data: await blurred.raw().toBuffer(), width, height };
    },
  },
];

const copyOf = (image: TestImage): TestImage => ({ ...image, data: image.data.slice() });

async function peerEntry(peer: CpuPeer, image: TestImage, sigma: number): Promise<Entry> {
  const { strength } = await bestStrength(sigma, sigma, (each) => peer.blur(copyOf(fitImage), each));
  const error = errorOf(await peer.blur(copyOf(errorImage), strength), { sigma, edge: peer.edge }, false);
  const scratch = copyOf(image);
  const setting = `${peer.setting} ${peer === stackBlur ? Math.round(strength) : strength.toPrecision(3)}`;
  if (peer.repeat) await peer.blur(scratch, strength);
  return {
    row: { name: peer.name, sigma, setting, ...error },
    run() {
      if (peer.repeat) return peer.repeat();
      // The peers that take a radius blur in place. gpu-blur keeps its input, so they pay for a copy.
      if (peer.setting === 'radius') scratch.data.set(image.data);
      return peer.blur(scratch, strength);
    },
  };
}

/** Like the peers, gpu-blur writes into existing memory, unless `fresh` is set. */
function ours(name: string, image: TestImage, options: Options, fresh = false): Entry {
  const output = fresh ? undefined : image.data.slice();
  const error = errorOf(blurPixels(errorImage, options), { ...options, method: undefined }, false);
  return {
    row: { name, sigma: Math.max(...[options.sigma ?? 0].flat()), ...error },
    run: () => blurPixels(image, { ...options, output }),
  };
}

/** Ratios are to gpu-blur at the same sigma. */
async function cpu(): Promise<Row[]> {
  sharp.concurrency(1);
  sharp.cache(false);
  const image = benchImage();
  const scratch = image.data.slice();
  const copies: Entry[] = [
    { row: { name: 'memory copy' }, run: () => scratch.set(image.data) },
    { row: { name: 'memory copy, into a new array' }, run: () => image.data.slice() },
  ];
  const rows = (await race(copies, 15)).map((row): Row => ({ ...row, ratio: undefined }));
  const native = nativeOpenCv();
  if (!native) console.warn('Native OpenCV is left out, since no Python here can import cv2.');
  const peers = [...PEERS, await webOpenCv(), ...(native ? [native] : [])];
  for (const sigma of CPU_SIGMAS) {
    const baseline = ours('gpu-blur', image, { sigma });
    rows.push(...(await race([baseline, ours('gpu-blur, into a new array', image, { sigma }, true)], 15)));
    // Each peer gets a separate race, since native peers slow down whatever runs just after them.
    for (const peer of peers) rows.push((await race([baseline, await peerEntry(peer, image, sigma)], 15))[1]);
  }
  for (const peer of peers) peer.close?.();
  return rows;
}

function highPrecisionEntries({ data, width, height }: TestImage): Entry[] {
  const kinds = {
    '16 bits': Uint16Array.from(data, (level) => 257 * level),
    floats: Float32Array.from(data),
  };
  return Object.entries(kinds).flatMap(([kind, values]) =>
    (['gaussian', 'box'] as const).map((method) => {
      const output = values.slice();
      return {
        row: { name: `${method}, ${kind}`, sigma: 16 },
        run: () => blurPixels({ data: values, width, height }, { method, sigma: 16, output }),
      };
    }),
  );
}

/** Ratios are to StackBlur, whose time does not depend on its radius. */
async function cpuBox(): Promise<Row[]> {
  const image = benchImage();
  const map = paint(256, 144, (x, y) => grey(Math.hypot(x - 128, y - 90) < 50 ? 255 : 0));
  const entries = [
    await peerEntry(stackBlur, image, 16),
    ...[...CPU_SIGMAS, 256].map((sigma) => ours('box', image, { method: 'box', sigma })),
    ours('box, horizontal only', image, { method: 'box', sigma: [16, 0] }),
    ours('box, vertical only', image, { method: 'box', sigma: [0, 16] }),
    ...(['separable', 'mipmap', 'mean'] as const).map((method) => ours(method, image, { method, sigma: 6 })),
    ours('gaussian', image, { sigma: 16 }),
    ours('linear light', image, { sigma: 16, light: 'linear' }),
    ours('ramp', image, { sigma: 16, ramp: 'linear-gradient(1, 0 60%)' }),
    ours('ramp from 0, downward', image, { sigma: 16, ramp: 'linear-gradient(0, 1)' }),
    ours('ramp from 0, sideways', image, { sigma: 16, ramp: 'linear-gradient(to right, 0, 1)' }),
    ours('ramp from 0, round', image, { sigma: 16, ramp: 'radial-gradient(0, 1)' }),
    ours('regions', image, { sigma: 16, regions: 'circle(20%)' }),
    ours('subject mask', image, { sigma: 16, mask: map }),
    ...highPrecisionEntries(image),
  ];
  return (await race(entries, 31)).map((row) => ({ ...row, innerError: undefined }));
}

/** The peak WebAssembly memory of a blur. A huge blur runs first, so that the cached instance is dropped. */
function workingMegabytes(image: TestImage, options: Options): number {
  const { Instance } = WebAssembly;
  let memory: WebAssembly.Memory | undefined;
  blurPixels(image, { method: 'box', sigma: 2000 });
  WebAssembly.Instance = new Proxy(Instance, {
    construct(_, [module]) {
      const instance = new Instance(module as WebAssembly.Module);
      memory = instance.exports.memory as WebAssembly.Memory;
      return instance;
    },
  });
  blurPixels(image, options);
  WebAssembly.Instance = Instance;
  return (memory?.buffer.byteLength ?? NaN) / 1e6;
}

async function cpuLarge(): Promise<Row[]> {
  const [small, large] = [benchImage(), benchImage(6000, 4000)];
  const output = new Uint8ClampedArray(large.data.length);
  const entries: Entry[] = [];
  const add = (
    name: string,
    image: TestImage,
    sigma: number | undefined,
    run: () => unknown,
    megabytes?: number,
  ): number =>
    entries.push({
      row: { name, sigma, megapixels: (image.width * image.height) / 1e6, megabytes },
      run,
    });
  for (const options of [{ sigma: 3 }, { sigma: 16 }, { sigma: 16, method: 'box' }] satisfies Options[]) {
    const name = `${options.method ?? 'gaussian'}, into output`;
    const blurring = (image: TestImage) => (): unknown =>
      blurPixels(image, { ...options, output: output.subarray(0, image.data.length) });
    add(name, small, options.sigma, blurring(small));
    add(name, large, options.sigma, blurring(large), workingMegabytes(large, options));
  }
  const regions = [{ x: 2000, y: 1500, width: 200, height: 200 }];
  const edited = copyOf(large);
  add('one 200 px region, into output', large, 16, () => blurPixels(large, { sigma: 16, regions, output }));
  add('one 200 px region, in place', large, 16, () =>
    blurPixels(edited, { sigma: 16, regions, output: edited.data }),
  );
  add('memory copy, into a new array', large, undefined, () => large.data.slice());
  add('gaussian, into a new array', large, 3, () => blurPixels(large, { sigma: 3 }));
  for (const workers of [1, 2])
    add(`${workers} worker${workers > 1 ? 's' : ''}, into output`, large, 3, () =>
      blurPixelsAsync(large, { sigma: 3, workers, output }),
    );
  return (await race(entries, 9)).map((row) => ({
    ...row,
    ratio: undefined,
    msPerMegapixel: (row.ms ?? NaN) / (row.megapixels ?? NaN),
  }));
}

export const CPU_SUITES = { cpu, cpuBox, cpuLarge };
