import {
  AXES,
  meanKernel,
  surroundingsOf,
  type BoxPass,
  type Raster,
  type MeanPass,
  type Tap,
} from '@gpu-blur/math/internal';
import type { LinearPass } from './axis-filter.js';
import { box } from './box.js';
import { composite, weighted } from './composite.js';
import { filterChain } from './filter-chain.js';
import { gather } from './gather.js';
import { mipBlend } from './mip-blend.js';
import { patchwork } from './patchwork.js';
import { cutTo, type Frame, type Job, type Openable, type Rows, type Span } from './rows.js';

const NEGLIGIBLE_WEIGHT = 1e-8;

function isLinear(raster: Raster): raster is LinearPass {
  return raster.kind === 'taps' || raster.kind === 'gauss' || raster.kind === 'spline';
}

/** All iterations of the mean as one kernel, which gives the same image in one sweep over memory. */
function meanAsTaps({ input, grids, edges, sigma }: MeanPass): Raster {
  return AXES.reduce<Raster>((raster, axis) => {
    const kernel = meanKernel(sigma[axis]);
    const taps = kernel.map((weight, index): Tap => {
      const offset = index - (kernel.length - 1) / 2;
      return axis ? [0, offset, weight] : [offset, 0, weight];
    });
    return {
      kind: 'taps',
      input: raster,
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

/** A raster that is read twice is computed twice: its readers are at different rows, so they could share little. */
export function rowsOf(job: Job, raster: Raster, span: Span): Rows {
  const open =
    (input: Raster): Openable =>
    (wanted) =>
      rowsOf(job, input, wanted);
  switch (raster.kind) {
    case 'source':
      return job.source(span);
    case 'convert':
      return raster.weighs ? weighted(job, raster, span) : job.source(span);
    case 'composite':
      return composite(job, raster, span, open);
    case 'patchwork':
      return patchwork(job, raster, span, open);
    case 'mean':
      return rowsOf(job, meanAsTaps(raster), span);
    case 'gather':
      return gather(job, raster, span, open);
    case 'graded':
      throw new RangeError('A graded pass is planned only for a GPU.');
    case 'mip-blend':
      return mipBlend(job, raster, span, open);
    case 'box': {
      const passes: BoxPass[] = raster.input.kind === 'box' ? [raster.input, raster] : [raster];
      const wanted = { x: span.start, y: 0, width: span.end - span.start, height: 1 };
      const { x, width } = surroundingsOf(passes[0], wanted);
      // A mask's small weights need more bits than bytes do.
      const depth = job.subject ? 'floats' : job.depth;
      const rows = box(
        { ...job, width, depth },
        rowsOf(job, passes[0].input, { start: x, end: x + width }),
        passes,
      );
      return cutTo(job.workspace, rows, { start: span.start - x, end: span.end - x });
    }
    default: {
      const chain: LinearPass[] = [];
      let input: Raster = raster;
      for (; isLinear(input); input = input.input) chain.unshift(input);
      const rows = filterChain(job, open(input), chain)(span);
      return raster.kind === 'taps' && raster.overshoots && job.depth !== 'floats'
        ? clamped(job, rows)
        : rows;
    }
  }
}
