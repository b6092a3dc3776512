import { describe, expect, it } from 'vitest';
import { EDGES, ERROR_BOUND, errorCeiling, lineWeights, worstImage } from '../src/index.js';
import { RUNS_LONG } from '../src/long.js';

/** Steps of 3%, and the planner's thresholds, where the error is largest. */
const SIGMAS = [
  ...Array.from({ length: 170 }, (_, step) => 0.2 * 1.03 ** step),
  ...[2, 2.4, 2.88, 3, 3.2, 3.5, 3.64, 5.2, 48, 64, 96, 100, 107, 120, 128, 192, 200, 256, 384],
  ...[1, 2, 4, 8].flatMap((octave) => [4, 25 / 6, 5, 6, 6.25, 20 / 3, 7, 7.5].map((sigma) => octave * sigma)),
];

/** Every position on a short line. On a long one: both ends, consecutive pixels in the middle, and a sample between. */
function positionsIn(side, sigma) {
  const all = Array.from({ length: side }, (_, position) => position);
  const stride = Math.ceil(sigma / 3) | 1;
  const isChosen = (position) =>
    Math.min(position, side - 1 - position) < 4 ||
    Math.abs(position - side / 2) < 6 ||
    position % stride === 0;
  return side < 50 ? all : all.filter(isChosen);
}

describe.each(['gpu', 'cpu'])('on a %s, no image has an error above the bound', (processor) => {
  it.each(RUNS_LONG ? EDGES : ['mirror'])(
    '%s',
    (edge) => {
      const ceilings = SIGMAS.map((sigma) => {
        const long = 2 * Math.ceil(4 * sigma) + 20;
        const sides = [long, long + 1, Math.ceil(2.3 * sigma) + 1];
        const linesOf = (side) => lineWeights({ side, sigma, edge, processor }, positionsIn(side, sigma));
        // Sides much shorter than sigma get a different plan, so each is checked by itself.
        return {
          sigma,
          error: Math.max(
            errorCeiling(sides.flatMap(linesOf)),
            ...[1, 2, 5, Math.ceil(sigma) + 2].map((side) => errorCeiling(linesOf(side))),
          ),
        };
      });
      expect(ceilings.filter(({ error }) => !(error <= ERROR_BOUND))).toEqual([]);
      // The planner is not needlessly cautious: its worst error comes near the bound.
      expect(Math.max(...ceilings.map(({ error }) => error))).toBeGreaterThan(0.8 * ERROR_BOUND);
    },
    300_000,
  );
});

it('the ceiling is the error of the worst image, or above it after a diagonal downsample', () => {
  const both = (sigma) => {
    const [line] = lineWeights({ side: 121, sigma, edge: 'transparent', processor: 'gpu' }, [9]);
    return { ceiling: errorCeiling([line]), worst: worstImage(line).error };
  };
  expect(both(6).ceiling).toBeCloseTo(both(6).worst, 9);
  expect(both(14).ceiling).toBeGreaterThan(both(14).worst);
});
