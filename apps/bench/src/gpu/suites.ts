import { drawIntegral } from '@gpu-blur/gpu';
import { prefixSumBlocks } from '@gpu-blur/math';
import { grey, noise, paint, type Options } from '@gpu-blur/testing';
import { borrowSurface, WebGlDevice, type GlSurface } from '@gpu-blur/webgl/internal';
import { benchImage, errorOf, errorImage, SIGMAS } from '../images.js';
import { checkpoint, inParts } from '../progress.js';
import type { Row, TableName } from '../results.js';
import { race, type Entry } from '../rounds.js';
import { canvasFilter } from './peer.js';
import { enter } from './peers.js';
import { Rig, type InputFacts } from './rig.js';
import { waits } from './waits.js';

type Case = [name: string, options: Options & { sigma: number }, facts?: InputFacts];

const gpuFilter = canvasFilter('ctx.filter', false);

/** Our blurs beside a plain copy and any other entries. All are scored against the true Gaussian. */
async function raceOurs(
  cases: Case[],
  rounds: number,
  others: Entry[] = [],
  withCosts = true,
): Promise<Row[]> {
  const [rig, small] = [new Rig(benchImage()), new Rig(errorImage)];
  const entries: Entry[] = [];
  for (const [name, options, facts] of cases) {
    await checkpoint(`Measuring the error of ${name} at sigma ${options.sigma}`);
    const error = errorOf(small.pixels(options), { ...options, method: undefined });
    if (!others.length) delete error.innerError;
    const costs = withCosts && !facts && rig.costs(options);
    entries.push(rig.blur({ name, sigma: options.sigma, ...error, ...costs }, options, facts));
  }
  const rows = await race([rig.copy(), ...entries, ...others], rounds);
  [rig, small].forEach((each) => each.dispose());
  return rows;
}

const sweep = (name: string, sigmas: number[], options: Options = {}, facts?: InputFacts): Case[] =>
  sigmas.map((sigma) => [name, { ...options, sigma }, facts]);

function gaussian(): Promise<Row[]> {
  return raceOurs(
    sweep(
      'gpu-blur',
      [...SIGMAS, 1.5, 3.5, 4.7].sort((a, b) => a - b),
    ),
    31,
  );
}

/** One race for each sigma, as the renderer keeps one chain of downsamples. */
function reuse(): Promise<Row[]> {
  const atSigma = (sigma: number) => async (): Promise<Row[]> =>
    (await raceOurs(sweep('same image', [sigma], {}, { version: 1 }), 41)).slice(1);
  return inParts([8, 12, 14, 16, 32, 64].map(atSigma));
}

async function peers(): Promise<Row[]> {
  const all = [
    gpuFilter,
    ...(await import('./pixi.js')).pixiPeers,
    ...(await import('./postprocessing.js')).postprocessingPeers,
  ];
  const entered = [];
  for (const peer of all) entered.push(await enter(peer, benchImage(), SIGMAS));
  const rows = await raceOurs(
    sweep('gpu-blur', SIGMAS),
    5,
    entered.flatMap(({ entries }) => entries),
    false,
  );
  entered.forEach(({ dispose }) => dispose());
  return rows;
}

/** One race for each method, since together their textures would not fit in the pool. */
function methods(): Promise<Row[]> {
  const upTo = { gaussian: 256, separable: 64, box: 256, mipmap: 256, mean: 6 } as const;
  const ofMethod = (method: keyof typeof upTo) => async (): Promise<Row[]> => {
    const sigmas = SIGMAS.filter((sigma) => sigma <= upTo[method]);
    const rounds = method === 'gaussian' || method === 'mipmap' ? 21 : 3;
    return (await raceOurs(sweep(method, sigmas, { method }), rounds)).slice(1);
  };
  return inParts((Object.keys(upTo) as (keyof typeof upTo)[]).map(ofMethod));
}

function varying(): Promise<Row[]> {
  const sigmaMap = paint(64, 64, (_, y) => grey((255 * y) / 63));
  const fullMap = paint(1920, 1080, (_, y) => grey((255 * y) / 1079));
  const mask = paint(256, 144, (x, y) => grey(Math.hypot(x - 128, y - 90) < 50 ? 255 : 0));
  return raceOurs(
    [
      ...sweep('sigma map', [2, 6, 16, 64], { sigmaMap }),
      ...sweep('sigma map at full size', [6, 16], { sigmaMap: fullMap }),
      ...sweep('sigma map of noise', [16], { sigmaMap: noise(64, 64) }),
      ...sweep('sigma map, mipmap', [16], { sigmaMap, method: 'mipmap' }),
      ...sweep('ramp from 0', [16], { ramp: 'linear-gradient(0, 1)' }),
      ...sweep('ramp to 0 at 60%', [16], { ramp: 'linear-gradient(1, 0 60%)' }),
      ...sweep('slanted ramp from 0', [16], { ramp: 'linear-gradient(30deg, 0, 1)' }),
      ...sweep('round ramp from 0', [16], { ramp: 'radial-gradient(0, 1)' }),
      ...sweep('one region of 5%', [16], { regions: 'xywh(30% 30% 22.4% 22.4%)' }),
      ...sweep('two regions', [16], {
        regions: 'ellipse(10% 20% at 30% 40%) feather 9px, xywh(60% 60% 20% 10% round 8px)',
      }),
      ...sweep('subject mask', [16], { mask }),
      ...sweep('subject mask, opaque image', [16], { mask }, { opaque: true }),
      ...sweep('mask of noise', [16], { mask: noise(64, 64) }),
      ...sweep('linear light', [16], { light: 'linear' }),
    ],
    9,
  );
}

async function integral(): Promise<Row[]> {
  const rig = new Rig(benchImage());
  const { gl, input } = rig;
  const device = new WebGlDevice(gl);
  const counts = {
    'plain binary': (n: number) => n.toString(2).replaceAll('0', '').length,
    signed: (n: number) => prefixSumBlocks(n).length,
  };
  const entries = Object.entries(counts).map(([name, count]): Entry => {
    const fetches = Array.from({ length: input.width + 1 }, (_, n) => count(n));
    return {
      row: {
        name,
        fetches: fetches.reduce((sum, each) => sum + each) / fetches.length,
        setting: `at most ${Math.max(...fetches)} fetches`,
      },
      run() {
        const sums = device.batch(input.width * input.height, () =>
          drawIntegral(device, borrowSurface(input, input.texture), [0], name !== 'signed'),
        );
        gl.bindFramebuffer(gl.READ_FRAMEBUFFER, (sums as GlSurface).tiles[0].framebuffer);
      },
      finish: () => gl.readPixels(0, 0, 1, 1, gl.RGBA_INTEGER, gl.UNSIGNED_INT, new Uint32Array(4)),
    };
  });
  return race(entries, 15).finally(() => rig.dispose());
}

async function scaling(): Promise<Row[]> {
  const opened: { dispose(): void }[] = [];
  const groups: Entry[][] = [];
  for (const [width, height] of [
    [512, 512],
    [1920, 1080],
    [3840, 2160],
    [6000, 4000],
  ]) {
    await checkpoint(`Making an image of ${width} × ${height}`);
    const image = benchImage(width, height);
    const [rig, filter] = [new Rig(image), await gpuFilter.open(image)];
    opened.push(rig, filter);
    if (width > rig.gl.getParameter(rig.gl.MAX_TEXTURE_SIZE)) continue;
    const theirs = {
      row: { name: gpuFilter.name, sigma: 16 },
      run: filter.prepare(0, 16),
      finish: () => void filter.read(1, 1),
    };
    const entries = [
      rig.copy(),
      ...[6, 16].map((sigma) => rig.blur({ name: 'gpu-blur', sigma }, { sigma })),
      theirs,
    ];
    groups.push(
      entries.map((entry) => ({ ...entry, row: { ...entry.row, megapixels: (width * height) / 1e6 } })),
    );
  }
  const rows = await race(groups.flat(), 7);
  opened.forEach((each) => each.dispose());
  return rows.map(({ ms = NaN, megapixels = NaN, ...row }) => {
    const copy = rows.find((other) => other.megapixels === megapixels);
    return { ...row, megapixels, ms, msPerMegapixel: ms / megapixels, ratio: ms / (copy?.ms ?? NaN) };
  });
}

/** Skia's raster blur, with our CPU back end in the same page. */
export async function skiaRaster(sigmas: number[]): Promise<Row[]> {
  const { blurPixels } = await import('@gpu-blur/cpu');
  const image = benchImage();
  const skia = await enter(canvasFilter('Skia raster, in Chromium', true), image, sigmas);
  const output = image.data.slice();
  const ours = sigmas.map((sigma) => ({
    row: { name: 'gpu-blur, in Chromium', sigma },
    run: () => blurPixels(image, { sigma, output }),
  }));
  return (await race([...ours, ...skia.entries], 11)).map((row) => ({ ...row, ratio: undefined }));
}

export const GPU_SUITES = {
  gaussian,
  reuse,
  peers,
  engines: async () => (await import('./engines.js')).engines(),
  webgpu: async () => (await import('./webgpu.js')).webgpu(),
  calls: async () => (await import('./calls.js')).calls(),
  effects: async () => (await import('./effects.js')).effects(),
  methods,
  varying,
  integral,
  scaling,
  waits,
} satisfies Partial<Record<TableName, () => Promise<Row[]>>>;
