import { BlurError, measureError, referenceBlur, type Pixels, type Size } from '@gpu-blur/math';

export type Options = NonNullable<Parameters<typeof referenceBlur>[1]>;

/** Blurred pixels. Those read back from a texture or a bitmap are premultiplied. */
export type Result = Pixels & { isPremultiplied?: boolean };
export type Blur = (pixels: Pixels, options: Options) => Result | Promise<Result>;

export interface Tolerance {
  max: number;
  rms: number;
}

/** What the product promises, in 8-bit levels. */
export const GAUSSIAN: Tolerance = { max: 2, rms: 0.5 };
export const EXACT_KERNEL: Tolerance = { max: 1, rms: 0.5 };
/** `mipmap` promises only an RMS, and only on images that are like photos. */
export const MIPMAP: Tolerance = { max: 255, rms: 4 };
export const SOFT_MASK: Tolerance = { max: 3, rms: 1 };
export const VARYING: Tolerance = { max: 5, rms: 1 };

/** The tolerance that the manual states for an effect. Lens, zoom, spin and thin streaks promise it only on photos. */
export function effectTolerance({ method, sigma = 6, mask, resize, regions }: Options): Tolerance {
  const least = Math.min(...[sigma].flat());
  if (method === 'zoom' || method === 'spin') return { max: 255, rms: 1.5 };
  if (method === 'lens') return SOFT_MASK;
  if (method !== 'pixelate' && least < 2) return least < 1 ? { max: 255, rms: 2 } : VARYING;
  if (mask) return SOFT_MASK;
  return method === 'pixelate' && !resize && !regions ? EXACT_KERNEL : GAUSSIAN;
}

export function check(condition: boolean, problem: string): void {
  if (!condition) throw new Error(problem);
}

export function label({ width, height }: Size, options: object): string {
  return `${width}×${height} ${JSON.stringify(options, (key, value: unknown) => (key === 'data' ? undefined : value))}`;
}

/** Multiplies the colours of RGBA pixels by their alpha. */
export function premultiplied({ data, width, height }: Pixels): Result {
  const scaled = data.map((value, index) =>
    index % 4 === 3 ? value : Math.round((value * data[index | 3]) / 255),
  );
  return { data: scaled, width, height, isPremultiplied: true };
}

/** Premultiplies `pixels` if `result` is premultiplied, so that their bytes can be compared. */
export function inFormOf(result: Result, pixels: Pixels): Pixels {
  return result.isPremultiplied ? premultiplied(pixels) : pixels;
}

/** Compares every pixel of `actual` with the float64 blur of `source`. */
export function expectBlurOf(
  actual: Result,
  source: Pixels,
  options: Options,
  tolerance = GAUSSIAN,
  premultiplied = !!actual.isPremultiplied,
): void {
  const { max, rms, perPixel } = measureError(actual, referenceBlur(source, options), { premultiplied });
  if (max <= tolerance.max && rms <= tolerance.rms) return;
  const worst = perPixel.indexOf(Math.fround(max));
  const place = `(${worst % actual.width}, ${Math.floor(worst / actual.width)})`;
  throw new Error(`${label(source, options)}: error ${max.toFixed(2)} at ${place}, RMS ${rms.toFixed(3)}`);
}

export function expectSameBytes(actual: ArrayLike<number>, expected: ArrayLike<number>, what: string): void {
  check(actual.length === expected.length, `${what}: ${actual.length} values, not ${expected.length}`);
  for (let index = 0; index < expected.length; index++) {
    if (actual[index] !== expected[index])
      throw new Error(`${what}: value ${index} is ${actual[index]}, not ${expected[index]}`);
  }
}

export async function expectBlurError(run: () => unknown, code: string, message: RegExp): Promise<void> {
  let error: unknown = 'nothing';
  try {
    await run();
  } catch (thrown) {
    error = thrown;
  }
  const fits = error instanceof BlurError && error.code === code && message.test(error.message);
  check(
    fits,
    `Expected a BlurError ${code} matching ${message}, but got ${(error as BlurError).code} ${String(error)}`,
  );
}
