import {
  axisWeights,
  centreOf,
  reachOf,
  sameGrid,
  type AddWeight,
  type Axis,
  type GaussPass,
  type Grid,
  type SplinePass,
  type TapsPass,
} from '@gpu-blur/math/internal';

export type LinearPass = TapsPass | GaussPass | SplinePass;

/** The effect of one or more passes along one axis. */
export interface AxisFilter {
  from: Grid;
  to: Grid;
  /** The farthest distance at which the filter reads, in image pixels. */
  reach: number;
  /** Set for downsamples and bilinear upsamples, whose weights are whole multiples of 1 / denominator. */
  denominator?: number;
  /** The filter is a pure upsample, with positive weights that sum to 1. */
  upsamples?: boolean;
  weigh(output: number, add: AddWeight): void;
}

export interface Weights {
  indices: number[];
  weights: number[];
}

/** The outputs clear of the borders. Their weights repeat every `phases` outputs, `shift` inputs further on. */
interface Interior {
  first: number;
  end: number;
  phases: number;
  shift: number;
}

/** Up to this denominator, a weighted sum of bytes fits in 16 bits. */
export const MAX_DENOMINATOR = 256;

const MAX_PHASES = 64;

function denominatorOf({ input, grids, taps, isDownsample }: TapsPass, axis: Axis): number | undefined {
  // The box, tent and binomial kernels are 1, 3 and 5 factors of [1 1] / 2, convolved.
  if (isDownsample) return 2 * 4 ** Math.ceil(Math.max(...taps.map((tap) => Math.abs(tap[axis]))));
  const { origin, step } = input.grids[axis];
  const isAligned =
    grids[axis].step === 1 && [origin - grids[axis].origin, Math.log2(step)].every(Number.isInteger);
  return taps.length === 1 && isAligned && step > 1 && 2 * step <= MAX_DENOMINATOR ? 2 * step : undefined;
}

/** Returns undefined if the pass leaves the axis unchanged. */
export function axisFilter(pass: LinearPass, axis: Axis, length: number): AxisFilter | undefined {
  const [from, to] = [pass.input.grids[axis], pass.grids[axis]];
  const spreads = pass.kind === 'taps' ? pass.taps.some((tap) => tap[axis] !== 0) : pass.axis === axis;
  if (sameGrid(from, to) && !spreads) return undefined;
  return {
    from,
    to,
    reach: reachOf(pass, axis),
    denominator: pass.kind === 'taps' ? denominatorOf(pass, axis) : undefined,
    upsamples: pass.kind !== 'gauss' && from.step > to.step,
    weigh: (output, add) => axisWeights(pass, axis, length, output, add),
  };
}

/** Merges consecutive downsamples, so that the intermediate rows are never written. */
export function joinDownsamples(filters: AxisFilter[]): AxisFilter[] {
  const joined: AxisFilter[] = [];
  for (const second of filters) {
    const first = joined.at(-1);
    const denominator = (first?.denominator ?? Infinity) * (second.denominator ?? Infinity);
    if (!first || second.upsamples || denominator > MAX_DENOMINATOR) joined.push(second);
    else {
      const weigh: AxisFilter['weigh'] = (output, add) =>
        second.weigh(output, (middle, outer) =>
          first.weigh(middle, (index, inner) => add(index, outer * inner)),
        );
      joined[joined.length - 1] = {
        from: first.from,
        to: second.to,
        reach: first.reach + second.reach,
        denominator,
        weigh,
      };
    }
  }
  return joined;
}

/** The inputs of one output, each listed once and in ascending order. The list is never empty. */
export function weightsOf(filter: AxisFilter, output: number): Weights {
  const merged = new Map<number, number>();
  filter.weigh(output, (index, weight) => merged.set(index, (merged.get(index) ?? 0) + weight));
  const indices = merged.size ? [...merged.keys()].sort((a, b) => a - b) : [0];
  return { indices, weights: indices.map((index) => merged.get(index) ?? 0) };
}

/** The interior is empty if the two grids do not line up again within `MAX_PHASES` outputs. */
export function interiorOf({ from, to, reach }: AxisFilter, length: number): Interior {
  for (let phases = 1; phases <= MAX_PHASES; phases++) {
    const shift = (phases * to.step) / from.step;
    if (Math.abs(shift - Math.round(shift)) > 1e-9) continue;
    const outputAt = (position: number): number =>
      Math.min(Math.max((position - centreOf(to, 0)) / to.step, 0), to.size);
    const first = Math.ceil(outputAt(reach));
    return {
      first,
      end: Math.max(Math.floor(outputAt(length - reach)), first),
      phases,
      shift: Math.round(shift),
    };
  }
  return { first: 0, end: 0, phases: 1, shift: 0 };
}
