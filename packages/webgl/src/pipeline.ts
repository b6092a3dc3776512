import { resultOf, sizeOf, type CheckedOptions, type Plan } from '@gpu-blur/math/internal';
import type { Device, Target } from './gl/device.js';
import type { Format, Surface } from './gl/surface.js';
import { runPlan, type PlanSetting } from './run-plan.js';

/** One blur, with all its images already on the GPU. */
export interface Job extends Omit<PlanSetting, 'device' | 'format' | 'white' | 'sourceKey'> {
  options: CheckedOptions;
  /** Overrides the choice of how colours are stored between passes. */
  format?: Format;
}

/**
 * Under a mask, weights of 1e-6 still matter, and a GPU may flush half floats under 6e-5 to zero. So weighted
 * colours are scaled up by this, which leaves room for values of up to 16 and up to 511.
 */
const MASK_GAIN = { bounded: 4096, unbounded: 128 };

function formatFor({ rendersHalfFloats }: Device, { mask, options }: Job): Format {
  if (rendersHalfFloats) return 'half';
  if (mask) return 'packed';
  return options.light === 'linear' ? 'srgb' : 'bytes';
}

/** A resized image does not depend on sigma, so it is kept like a downsample. */
function resizedSource(setting: PlanSetting, plan: Plan): Pick<PlanSetting, 'source' | 'sourceKey'> {
  const { device, cache, format } = setting;
  const sourceKey = `${JSON.stringify([plan.cropped, format, plan.passes.map((pass) => [pass.grids, 'edges' in pass && pass.edges, pass.reuseKey])])};`;
  let source: Surface | undefined = cache?.get(sourceKey);
  if (!source) {
    source = device.pool.acquire(sizeOf(resultOf(plan)), format);
    runPlan({ ...setting, plan, mask: undefined, cache: undefined }, { surface: source });
    if (!device.programs.skipping) cache?.set(sourceKey, source);
  }
  return { source, sourceKey };
}

/** Chooses how colours are stored on this device, and carries the plan out. */
export function drawBlur(device: Device, job: Job, output: Target): void {
  const { options, plan, mask, unbounded, fewShaders } = job;
  const format = job.format ?? formatFor(device, job);
  const setting: PlanSetting = {
    ...job,
    device,
    format,
    white: mask && format !== 'float' ? MASK_GAIN[unbounded ? 'unbounded' : 'bounded'] : 1,
    sourceKey: `${JSON.stringify([plan.cropped, format, sizeOf(plan.source)])};`,
  };
  const defines = {
    ...output.defines,
    ENCODE_LIGHT: options.light === 'linear',
    UNBOUNDED: unbounded,
    DITHER: options.dither,
    // Rounding to half floats costs a byte nothing, and lets the last pass share the others' shaders.
    HALF_TARGET: fewShaders,
  };
  runPlan(
    { ...setting, ...(plan.resizing && resizedSource(setting, plan.resizing)) },
    { ...output, defines },
  );
}
