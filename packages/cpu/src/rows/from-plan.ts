import {
  AXES,
  meanKernel,
  resample,
  type BoxPass,
  type Layer,
  type MeanPass,
  type Tap,
} from '@gpu-blur/math/internal';
import { axisFilter, joinHalvings, type AxisFilter, type LinearPass } from './axis-filter.js';
import { box } from './box.js';
import { composite, weighted } from './composite.js';
import { gather } from './gather.js';
import { horizontal } from './horizontal.js';
import { mipBlend } from './mip-blend.js';
import type { Frame, Job, Rows } from './rows.js';
import { vertical } from './vertical.js';

const NEGLIGIBLE_WEIGHT = 1e-8;

function isLinear(layer: Layer): layer is LinearPass {
  return layer.kind === 'taps' || layer.kind === 'gauss' || layer.kind === 'spline';
}

/** Filters along x and y commute. Those along y are cheaper, so they get the two ends, where the rows are widest. */
export function filterChain(job: Frame, input: Rows, passes: LinearPass[]): Rows {
  const [alongX, alongY] = AXES.map((axis) =>
    joinHalvings(passes.flatMap((pass) => axisFilter(pass, axis, axis ? job.height : job.width) ?? [])),
  );
  const growth = ({ from, to }: AxisFilter): number => from.step / to.step;
  const first = alongY.length && growth(alongY[0]) <= 1 ? alongY.splice(0, 1) : [];
  const last = alongY.splice(-1);
  const firstEnlarging = alongX.findIndex((filter) => growth(filter) > 1);
  const enlargingX = firstEnlarging < 0 ? [] : alongX.splice(firstEnlarging);

  let rows = input;
  for (const [stage, filters] of [
    [vertical, first],
    [horizontal, alongX],
    [vertical, alongY],
    [horizontal, enlargingX],
    [vertical, last],
  ] as const) {
    for (const filter of filters) rows = stage(job, rows, filter);
  }
  return rows;
}

/** All iterations of the mean as one kernel, which gives the same picture in one sweep over memory. */
function meanAsTaps({ input, grids, edges, sigma }: MeanPass): Layer {
  return AXES.reduce<Layer>((layer, axis) => {
    const kernel = meanKernel(sigma[axis]);
    const taps = kernel.map((weight, index): Tap => {
      const offset = index - (kernel.length - 1) / 2;
      return axis ? [0, offset, weight] : [offset, 0, weight];
    });
    return {
      kind: 'taps',
      input: layer,
      grids,
      edges,
      taps: taps.filter((tap) => tap[2] > NEGLIGIBLE_WEIGHT),
    };
  }, input);
}

function clamped({ workspace }: Frame, { width, write }: Rows): Rows {
  return {
    width,
    write(y, to) {
      write(y, to);
      workspace.kernels.clampRow(to, width);
    },
  };
}

/** A layer that is read twice is computed twice: its readers are at different rows, so they could share little. */
export function rowsOf(job: Job, layer: Layer): Rows {
  switch (layer.kind) {
    case 'source':
      return job.source();
    case 'decode':
      return layer.weighs ? weighted(job, layer) : job.source();
    case 'composite':
      return composite(job, layer, (input) => rowsOf(job, input));
    case 'mean':
      return rowsOf(job, meanAsTaps(layer));
    case 'gather':
      return gather(job, layer, (level) => rowsOf(job, level));
    case 'mip-blend':
      return mipBlend(
        job,
        layer,
        rowsOf(job, layer.input),
        rowsOf(job, resample(layer.coarser, layer.grids)),
      );
    case 'box': {
      const passes: BoxPass[] = layer.input.kind === 'box' ? [layer.input, layer] : [layer];
      return box(job, rowsOf(job, passes[0].input), passes);
    }
    default: {
      const chain: LinearPass[] = [];
      let input: Layer = layer;
      for (; isLinear(input); input = input.input) chain.unshift(input);
      const rows = filterChain(job, rowsOf(job, input), chain);
      return layer.kind === 'taps' && layer.overshoots ? clamped(job, rows) : rows;
    }
  }
}
