import { resultOf, sizeOf, type CheckedOptions, type Plan } from '@gpu-blur/math/internal';
import type { GpuDevice, OutputTarget } from './device.js';
import type { Rasters } from './raster-cache.js';
import { runPlan, type PlanRun } from './run-plan.js';
import type { Effects } from './runners/context.js';
import type { Format, Surface } from './surface.js';

/** One blur, with all its images already on the GPU. */
export interface PlannedBlur {
  plan: Plan;
  options: Pick<CheckedOptions, 'light' | 'dither' | 'highlights'>;
  source: Surface;
  sigmaMap?: Surface;
  mask?: Surface;
  /** The format between passes, set only if the source may hold values outside 0..1. */
  numberFormat?: Format;
  cache?: Rasters;
  effects?: Effects;
}

/**
 * Under a mask, weights of 1e-6 still matter, but a GPU may flush half floats under 6e-5 to zero. So weighted colours
 * are scaled up by these gains, which leave room for values of up to 16 and 511 respectively.
 */
const MASK_GAIN = { bounded: 4096, unbounded: 128 };

function colorFormat({ rendersHalfFloats }: GpuDevice, { mask, options }: PlannedBlur): Format {
  if (rendersHalfFloats) return 'half';
  if (mask || options.highlights) return 'packed';
  return options.light === 'linear' ? 'srgb' : 'bytes';
}

/** A resized image does not depend on sigma, so it is cached like a downsample. */
function resizedSource(run: PlanRun, plan: Plan): Pick<PlanRun, 'source' | 'sourceKey'> {
  const { device, cache, format } = run;
  const steps = plan.passes.map((pass) => [pass.grids, 'edges' in pass && pass.edges, pass.reuseKey]);
  const sourceKey = `${JSON.stringify([plan.cropped, format, steps])};`;
  let source = cache?.get(sourceKey);
  if (!source) {
    source = device.pool.acquire(sizeOf(resultOf(plan)), format);
    runPlan({ ...run, plan, mask: undefined, cache: undefined }, { surface: source });
    if (!device.hasSkippedDraw) cache?.set(sourceKey, source);
  }
  return { source, sourceKey };
}

/** Chooses the format of colours between passes, and runs the plan. */
export function drawBlur(device: GpuDevice, blur: PlannedBlur, output: OutputTarget): void {
  const { options, plan, mask } = blur;
  const format = blur.numberFormat ?? colorFormat(device, blur);
  const unbounded = !!blur.numberFormat;
  const white = mask && format !== 'float' ? MASK_GAIN[unbounded ? 'unbounded' : 'bounded'] : 1;
  const sourceKey = `${JSON.stringify([plan.cropped, format, sizeOf(plan.source)])};`;
  const run = { ...blur, device, format, unbounded, white, sourceKey };
  const constants = {
    ...output.constants,
    CLIPS: options.highlights > 0 && !unbounded,
    FROM_LINEAR: options.light === 'linear',
    UNBOUNDED: unbounded,
    DITHER: options.dither,
  };
  const resized = plan.resizing && resizedSource(run, plan.resizing);
  runPlan({ ...run, ...resized }, { ...output, constants });
}
