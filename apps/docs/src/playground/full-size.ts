// The settings are in CSS pixels of the preview, but the download and the script work on the source's own pixels.
import { describePlan, scaleOptions, type Size } from '@gpu-blur/math';
import { optionsOf, type Options, type Settings } from './settings';

export interface FullSize {
  options: Options;
  /** How the options differ from the settings, apart from their scale. */
  note?: string;
  /** Why the blur cannot be applied at full size. */
  problem?: string;
}

/** Keeps the generated code readable. A stop's offset is a fraction of its ramp, so it needs more decimals than pixels do. */
function rounded<Value>(value: Value): Value {
  const round = (key: string, item: unknown): unknown =>
    typeof item === 'number' ? Number(item.toFixed(key === 'offset' ? 6 : 3)) : item;
  return JSON.parse(JSON.stringify(value, round)) as Value;
}

/** The options for a copy of the preview that is `factor` times as large. */
export function scaledOptions(options: Options, size: Size, factor: number): Options {
  if (factor === 1) return options;
  const scaled = rounded(scaleOptions(size, options, factor));
  // Text that is all percentages means the same at any size, and reads better than the parsed shapes.
  const unscaled = scaleOptions({ width: size.width * factor, height: size.height * factor }, options, 1);
  for (const name of ['ramp', 'regions', 'center'] as const) {
    if (options[name] && JSON.stringify(rounded(unscaled[name])) === JSON.stringify(rounded(scaled[name])))
      Object.assign(scaled, { [name]: options[name] });
  }
  return scaled;
}

function isAllowed(size: Size, options: Options): boolean {
  try {
    describePlan(size, options);
    return true;
  } catch {
    return false;
  }
}

export function atFullSize(settings: Settings, shown: Size, natural: Size): FullSize {
  const factor = natural.width / shown.width;
  const scale = `At its full size, the image is ${Number(factor.toFixed(2))} times as wide as the preview`;
  const typed = optionsOf(settings);
  try {
    const options = scaledOptions(typed, shown, factor);
    // `mean` and `separable` give the same Gaussian as the default method, which has a far higher limit.
    const { method, ...gaussian } = options;
    const needsGaussian = (method === 'mean' || method === 'separable') && !isAllowed(natural, options);
    describePlan(natural, needsGaussian ? gaussian : options);
    if (!needsGaussian) return { options };
    const note = `${scale}, and the blur there is too wide for method ${method}. The download and the script use method gaussian.`;
    return { options: gaussian, note };
  } catch (error) {
    return {
      options: typed,
      problem: `${scale}, and the blur grows with it. There, ${(error as Error).message}`,
    };
  }
}
