import { referenceBlur, type DeepPixels } from '@gpu-blur/math';
import { check, label, type Options } from './expectations.js';

export type Field = DeepPixels<Float32Array> & Required<Pick<DeepPixels, 'channels'>>;

/** Values from −1 to 1: noise, a step and a slope, each of which exposes a different summation error. */
export function signedField(width: number, height: number, channels: Field['channels'] = 1): Field {
  let seed = 1;
  const data = new Float32Array(width * height * channels).map((_, index) => {
    const pixel = Math.floor(index / channels);
    const [x, y] = [(pixel % width) / width, Math.floor(pixel / width) / height];
    seed = (seed * 16_807) % 2_147_483_647;
    const step = (x + (index % channels) / 7) % 1 < 0.4 ? 0.4 : -0.4;
    return 0.6 * (seed / 2_147_483_647 - 0.5) + step + 0.3 * (x - y);
  });
  return { data, width, height, channels };
}

function channelOf({ data, channels = 4 }: DeepPixels, channel: number): number[] {
  return Array.from(data).filter((_, index) => index % channels === channel);
}

function rangeOf(values: number[]): number {
  return values.reduce((a, b) => Math.max(a, b)) - values.reduce((a, b) => Math.min(a, b));
}

/** The largest of a measure over the channels, as a fraction of that channel's range in the source. */
function worstShare(source: DeepPixels, measure: (channel: number) => number): number {
  const shares = Array.from(
    { length: source.channels ?? 4 },
    (_, channel) => measure(channel) / (rangeOf(channelOf(source, channel)) || 1),
  );
  return Math.max(...shares);
}

/** Compares every value with the float64 blur of `source`. `tolerance` is a fraction of each channel's range. */
export function expectFieldBlurOf(
  actual: DeepPixels,
  source: DeepPixels,
  options: Options,
  tolerance: number,
): void {
  const exact = referenceBlur(source, options);
  check(actual.data.length === exact.data.length, `${actual.data.length} values, not ${exact.data.length}`);
  const error = worstShare(source, (channel) => {
    const wanted = channelOf(exact, channel);
    return channelOf(actual, channel).reduce(
      (most, value, at) => Math.max(most, Math.abs(value - wanted[at])),
      0,
    );
  });
  check(error <= tolerance, `${label(source, options)}: error ${error} of the range`);
}

/** How far a blur has moved the mean, as a fraction of the range. */
export function driftOf(blurred: DeepPixels, source: DeepPixels): number {
  const meanOf = (values: number[]): number => values.reduce((sum, value) => sum + value) / values.length;
  return worstShare(source, (channel) =>
    Math.abs(meanOf(channelOf(blurred, channel)) - meanOf(channelOf(source, channel))),
  );
}
