import { blursWhileResizing, maxSigmaOf } from '@gpu-blur/math/internal';
import { standInSigma } from './options.js';
import type { Scene, SceneRequest } from './types.js';

/** Past this many sigmas, under a fiftieth of a level is left. */
const SPILL_SIGMAS = 3.8;

/** A spill margin is a multiple of this, so that an animated sigma meets few sizes. */
const SPILL_GRAIN = 32;

const MAX_SIDE = 8192;

/** A little under what iOS allows a canvas. */
const MAX_PIXELS = 16_600_000;

/** A browser's quick shrinking may misplace an edge by half a pixel, which shows in a narrower blur. */
const SHRUNK_PIXELS_PER_SIGMA = 16;

/**
 * How many device pixels a pixel of the canvas may span, for a bilinear enlargement to stay within a level.
 * Some compositors place samples in sixteenths of a pixel, which past a span of 8 needs a wider margin.
 */
function spanFor(sigma: number): number {
  if (sigma >= 32) return 2 ** Math.max(Math.floor(Math.log2(sigma / 8)), 3);
  return sigma >= 14 ? 4 : sigma >= 4.8 ? 2 : 1;
}

interface AxisScene {
  start: number;
  length: number;
  pixels: number;
  sigma: number;
}

function axisScene(
  start: number,
  length: number,
  sigma: number,
  margin: number,
  density: number,
  isSmooth: boolean,
): AxisScene {
  const devicePixels = Math.max(Math.round(length * density), 1);
  const span = isSmooth ? spanFor(sigma * density) : 1;
  const step = (span * length) / devicePixels;
  // One pixel more on each side lets the enlargement be right up to the border.
  const gutter = Math.max(Math.ceil(margin / step), span > 1 ? 1 : 0);
  const pixels = Math.ceil(devicePixels / span) + 2 * gutter;
  // The wider pixel adds a variance of step²/12, and enlarging it step²/6.
  const rest = span > 1 ? Math.sqrt(Math.max(sigma ** 2 - step ** 2 / 4, 0)) : sigma;
  return { start: start - gutter * step, length: pixels * step, pixels, sigma: rest };
}

export function sceneFor(request: SceneRequest, pixelRatio: number): Scene {
  const { visible, options, zoom, spill } = request;
  const [sigmaX, sigmaY] = options.sigma.map((sigma) => sigma / zoom);
  const [marginX, marginY] = standInSigma(options).map((sigma) =>
    spill ? SPILL_GRAIN * Math.ceil((SPILL_SIGMAS * sigma) / zoom / SPILL_GRAIN) : 0,
  );
  const [width, height] = [visible.width + 2 * marginX, visible.height + 2 * marginY];
  const density = Math.min(
    pixelRatio * zoom,
    // Rounding the size may raise the density a little.
    (0.98 * maxSigmaOf(options.method)) / Math.max(sigmaX, sigmaY),
    Math.sqrt(MAX_PIXELS / (width * height)),
    MAX_SIDE / Math.max(width, height),
  );
  // Dither needs every pixel, and a compositor does not enlarge in linear light.
  const isSmooth = blursWhileResizing(options) && !options.dither && options.light === 'gamma';
  const x = axisScene(visible.x, visible.width, sigmaX, marginX, density, isSmooth);
  const y = axisScene(visible.y, visible.height, sigmaY, marginY, density, isSmooth);
  // A browser shrinks in gamma light.
  const most = options.light === 'gamma' ? 2 * density : 4 * density;
  return {
    ...request,
    area: { x: x.start, y: y.start, width: x.length, height: y.length },
    canvas: { width: x.pixels, height: y.pixels },
    sigma: [x.sigma, y.sigma],
    isSmooth,
    detail: {
      shown: density,
      most,
      enough: isSmooth ? Math.min(SHRUNK_PIXELS_PER_SIGMA / Math.min(sigmaX, sigmaY), most) : most,
    },
  };
}
