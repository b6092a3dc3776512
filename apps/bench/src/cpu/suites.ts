import { blurPixels, blurPixelsAsync } from '@gpu-blur/cpu';
import type { BlurEdge, Pixels } from '@gpu-blur/math';
import { grey, paint, type Options, type Picture } from '@gpu-blur/testing';
import { createCanvas, ImageData as SkiaImageData } from '@napi-rs/canvas';
import { blurRGBA } from 'glur';
import sharp from 'sharp';
import { imageDataRGBA } from 'stackblur-canvas';
import { bestStrength, fitPicture } from '../fit.js';
import { benchPicture, errorOf, errorPicture } from '../picture.js';
import type { Row } from '../results.js';
import { race, type Entry } from '../rounds.js';

export const CPU_SIGMAS = [2, 6, 16, 64];

interface CpuPeer {
  name: string;
  edge: BlurEdge;
  setting: string;
  /** May overwrite the picture. */
  blur(picture: Picture, strength: number): Pixels | Promise<Pixels>;
}

const stackBlur: CpuPeer = {
  name: 'StackBlur',
  edge: 'clamp',
  setting: 'radius',
  blur: (picture, radius) =>
    imageDataRGBA(
      picture as ImageData,
      0,
      0,
      picture.width,
      picture.height,
      Math.min(Math.max(Math.round(radius), 1), 254),
    ),
};

/** Its canvases are kept, as the other peers' memory is. Like them it goes from pixels to pixels. */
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
    blur(picture, radius) {
      blurRGBA(picture.data, picture.width, picture.height, radius);
      return picture;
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

const copyOf = (picture: Picture): Picture => ({ ...picture, data: picture.data.slice() });

async function peerEntry(peer: CpuPeer, picture: Picture, sigma: number): Promise<Entry> {
  const { strength } = await bestStrength(sigma, sigma, (each) => peer.blur(copyOf(fitPicture), each));
  const error = errorOf(await peer.blur(copyOf(errorPicture), strength), { sigma, edge: peer.edge }, false);
  const scratch = copyOf(picture);
  const setting = `${peer.setting} ${peer === stackBlur ? Math.round(strength) : strength.toPrecision(3)}`;
  return {
    row: { name: peer.name, sigma, setting, ...error },
    // As ours does, each leaves its input whole.
    run: () => (peer.setting === 'sigma' || scratch.data.set(picture.data), peer.blur(scratch, strength)),
  };
}

/** Like the peers, it writes into memory that exists already, unless `fresh` is set. */
function ours(name: string, picture: Picture, options: Options, fresh = false): Entry {
  const output = fresh ? undefined : picture.data.slice();
  const error = errorOf(blurPixels(errorPicture, options), { ...options, method: undefined }, false);
  return {
    row: { name, sigma: Math.max(...[options.sigma ?? 0].flat()), ...error },
    run: () => blurPixels(picture, { ...options, output }),
  };
}

/** Ratios are to gpu-blur at the same sigma. */
async function cpu(): Promise<Row[]> {
  sharp.concurrency(1);
  sharp.cache(false);
  const picture = benchPicture();
  const scratch = picture.data.slice();
  const copies: Entry[] = [
    { row: { name: 'memory copy' }, run: () => scratch.set(picture.data) },
    { row: { name: 'memory copy, into a new array' }, run: () => picture.data.slice() },
  ];
  const rows = (await race(copies, 15)).map((row): Row => ({ ...row, ratio: undefined }));
  for (const sigma of CPU_SIGMAS) {
    const yardstick = ours('gpu-blur', picture, { sigma });
    rows.push(...(await race([yardstick, ours('gpu-blur, into a new array', picture, { sigma }, true)], 15)));
    // One race for each peer, since the native ones slow down whatever runs just after them.
    for (const peer of PEERS)
      rows.push((await race([yardstick, await peerEntry(peer, picture, sigma)], 15))[1]);
  }
  return rows;
}

function deepEntries({ data, width, height }: Picture): Entry[] {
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
  const picture = benchPicture();
  const map = paint(256, 144, (x, y) => grey(Math.hypot(x - 128, y - 90) < 50 ? 255 : 0));
  const entries = [
    await peerEntry(stackBlur, picture, 16),
    ...[...CPU_SIGMAS, 256].map((sigma) => ours('box', picture, { method: 'box', sigma })),
    ours('box, horizontal only', picture, { method: 'box', sigma: [16, 0] }),
    ours('box, vertical only', picture, { method: 'box', sigma: [0, 16] }),
    ...(['separable', 'mipmap', 'mean'] as const).map((method) =>
      ours(method, picture, { method, sigma: 6 }),
    ),
    ours('linear light', picture, { sigma: 16, light: 'linear' }),
    ours('ramp', picture, { sigma: 16, ramp: 'linear-gradient(1, 0 60%)' }),
    ours('regions', picture, { sigma: 16, regions: 'circle(20%)' }),
    ours('subject mask', picture, { sigma: 16, mask: map }),
    ...deepEntries(picture),
  ];
  return (await race(entries, 31)).map((row) => ({ ...row, innerError: undefined }));
}

/** The most WebAssembly memory that a blur has, starting from an instance that a large job has made it drop. */
function workingMegabytes(picture: Picture, options: Options): number {
  const { Instance } = WebAssembly;
  let memory: WebAssembly.Memory | undefined;
  blurPixels(picture, { method: 'box', sigma: 2000 });
  WebAssembly.Instance = new Proxy(Instance, {
    construct(_, [module]) {
      const instance = new Instance(module as WebAssembly.Module);
      memory = instance.exports.memory as WebAssembly.Memory;
      return instance;
    },
  });
  blurPixels(picture, options);
  WebAssembly.Instance = Instance;
  return (memory?.buffer.byteLength ?? NaN) / 1e6;
}

async function cpuLarge(): Promise<Row[]> {
  const [small, large] = [benchPicture(), benchPicture(6000, 4000)];
  const output = new Uint8ClampedArray(large.data.length);
  const entries: Entry[] = [];
  const add = (
    name: string,
    picture: Picture,
    sigma: number | undefined,
    run: () => unknown,
    megabytes?: number,
  ): number =>
    entries.push({
      row: { name, sigma, megapixels: (picture.width * picture.height) / 1e6, megabytes },
      run,
    });
  for (const options of [{ sigma: 3 }, { sigma: 16 }, { sigma: 16, method: 'box' }] as (Options & {
    sigma: number;
  })[]) {
    for (const picture of [small, large]) {
      const run = (): unknown =>
        blurPixels(picture, { ...options, output: output.subarray(0, picture.data.length) });
      add(
        `${options.method ?? 'gaussian'}, into output`,
        picture,
        options.sigma,
        run,
        picture === large ? workingMegabytes(large, options) : undefined,
      );
    }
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
  const rows = (await race(entries, 9)).map((row) => ({
    ...row,
    msPerMegapixel: (row.ms ?? NaN) / (row.megapixels ?? NaN),
  }));
  return rows.map((row) => ({ ...row, ratio: undefined }));
}

export const CPU_SUITES = { cpu, cpuBox, cpuLarge };
