// The soft rim of a lens's disc allows a coarse grid, on which the disc is never more than 18 texels in radius.
import { saturatingSigma } from '../edges.js';
import { PIXEL_VARIANCE } from '../kernels/pixel.js';
import { RADIUS_PER_SIGMA, type CheckedOptions } from '../options.js';
import { AXES, coveringGrid, perAxis, resample, type Grid, type Raster } from '../plan/passes.js';
import type { Pair } from '../types.js';
import { HIGHLIGHT_GAIN, HIGHLIGHT_THRESHOLD, RIM_SOFTNESS } from './definitions.js';
import type { Run } from './passes.js';
import { edgePastGutter, powerBelow, reachFor, smoothed } from './smoothing.js';

/** Each coarser grid has a step this many times as long. */
const STEP_RATIO = 2 ** 0.25;

/**
 * The rim's variance is (radius / 16)², and pays for all resampling. These radii, in texels, leave about a third of a
 * texel² for the downsample, which keeps a moving lamp's brightness steady. A smooth upsample needs the larger one.
 */
const LEAST_RADIUS = { bilinear: 13, smooth: 15 };

/** From this radius in pixels, a bilinear upsample would show facets on the rim of a bright disc. */
const SMOOTH_FROM_RADIUS = 60;

/** A smooth upsample is a Gaussian of this variance in texels², onto a grid this many times as fine. */
const UPSAMPLE = { variance: 0.28, factor: 4 };

/** Texels around the image on the disc's output, which the upsample reads, and on its input. */
const GUTTER = { output: 4, input: 23 };

/** The area of the unit disc between the axes and the point (x, y). */
function areaUpTo(x: number, y: number): number {
  const [right, top] = [Math.min(Math.abs(x), 1), Math.min(Math.abs(y), 1)];
  const underArc = (at: number): number => (at * Math.sqrt(1 - at * at) + Math.asin(at)) / 2;
  const flat = Math.min(right, Math.sqrt(1 - top * top));
  return Math.sign(x * y) * (flat * top + underArc(right) - underArc(flat));
}

/** An ellipse, integrated over each texel. Along a row its weight only falls, so each fall is the end of one run. */
function runsOf(radius: Pair): Run[] {
  const [radiusX, radiusY] = radius.map((each) => Math.max(each, 0.01));
  const weightAt = (x: number, y: number): number => {
    const [left, right] = [(x - 0.5) / radiusX, (x + 0.5) / radiusX];
    const [top, bottom] = [(y - 0.5) / radiusY, (y + 0.5) / radiusY];
    return (
      (areaUpTo(right, bottom) - areaUpTo(left, bottom) - areaUpTo(right, top) + areaUpTo(left, top)) /
      Math.PI
    );
  };
  const runs: Run[] = [];
  for (let row = 0; row < radiusY + 0.5; row++) {
    for (let halfWidth = 0; halfWidth < radiusX + 0.5; halfWidth++) {
      const fall = weightAt(halfWidth, row) - weightAt(halfWidth + 1, row);
      // A run stands for the rows above and below the centre, which for row 0 are the same.
      if (fall > 1e-9) runs.push([row, halfWidth, row ? fall : fall / 2]);
    }
  }
  return runs;
}

/** The radius is in texels, and the variances in pixels². */
interface AxisPlan {
  radius: number;
  downsampleVariance: number;
  upsampleVariance: number;
  /** The grids of the disc's input and output, and of the smooth upsample. */
  input: Grid;
  output: Grid;
  last: Grid;
}

function planAxis(wanted: number, length: number, { edge }: CheckedOptions): AxisPlan {
  // Once the rim alone has evened out a periodic image, a larger disc changes nothing.
  const radius = Math.min(wanted, saturatingSigma(length, edge) / RIM_SOFTNESS);
  const isSmooth = radius >= SMOOTH_FROM_RADIUS;
  const step = powerBelow(radius / LEAST_RADIUS[isSmooth ? 'smooth' : 'bilinear'], STEP_RATIO);
  const lastStep = isSmooth ? step / UPSAMPLE.factor : step;
  const upsampleVariance = isSmooth ? UPSAMPLE.variance * step ** 2 : 0;
  const bilinearVariance = lastStep === 1 ? 0 : lastStep ** 2 / 6;
  // The disc is integrated over each texel, where the definition asks for each pixel.
  const texelVariance = (step ** 2 - 1) * PIXEL_VARIANCE;
  return {
    radius: radius / step,
    downsampleVariance: (RIM_SOFTNESS * radius) ** 2 - texelVariance - upsampleVariance - bilinearVariance,
    upsampleVariance,
    input: coveringGrid(length, step, GUTTER.input),
    output: coveringGrid(length, step, GUTTER.output),
    last: coveringGrid(length, lastStep, 1),
  };
}

export function planLens(source: Raster, options: CheckedOptions): Raster {
  const { sigma, edge } = options;
  const reach = reachFor(options);
  const plans = perAxis((axis) => planAxis(RADIUS_PER_SIGMA * sigma[axis], source.grids[axis].size, options));
  const gain = HIGHLIGHT_GAIN * options.highlights;
  const edges = ['clamp', 'clamp'] as const;

  let raster = source;
  if (gain) {
    const step = { type: 'highlights', gain, threshold: HIGHLIGHT_THRESHOLD } as const;
    raster = { kind: 'effect', input: source, grids: source.grids, edges, step };
  }
  for (const axis of AXES)
    raster = smoothed(raster, axis, plans[axis].input, plans[axis].downsampleVariance, edge, reach);
  raster = {
    kind: 'effect',
    input: raster,
    grids: perAxis((axis) => plans[axis].output),
    edges,
    step: { type: 'disc', runs: runsOf(perAxis((axis) => plans[axis].radius)), brightest: 1 + gain },
  };
  for (const axis of AXES) {
    const { last, upsampleVariance } = plans[axis];
    if (upsampleVariance)
      raster = smoothed(raster, axis, last, upsampleVariance, edgePastGutter(edge), reach);
  }
  return resample(raster, source.grids);
}
