import {
  AXES,
  meanKernel,
  sizeOf,
  surroundingsOf,
  type BoxPass,
  type Raster,
  type MeanPass,
  type Tap,
} from '@gpu-blur/math/internal';
import type { LinearPass } from './axis-filter.js';
import { box } from './box.js';
import { composite, weighted } from './composite.js';
import { effect } from './effects/effect.js';
import { filterChain } from './filter-chain.js';
import { gatherByColumn } from './gather-by-column.js';
import { gather } from './gather.js';
import { mipBlend } from './mip-blend.js';
import { patchwork } from './patchwork.js';
import { cutTo, type ImageContext, type BlurContext, type OpenRaster, type Rows, type Span } from './rows.js';

const NEGLIGIBLE_WEIGHT = 1e-8;

function isLinear(raster: Raster): raster is LinearPass {
  return raster.kind === 'taps' || raster.kind === 'gauss' || raster.kind === 'spline';
}

/** Folds all iterations of the mean into one kernel per axis, which gives the same image in one sweep of memory. */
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

export function clamped({ workspace }: ImageContext, { width, write, blurSharesAt }: Rows): Rows {
  return {
    width,
    blurSharesAt,
    write(y, to) {
      write(y, to);
      workspace.kernels.clampRow(to, width);
    },
  };
}

/** A raster with two readers is computed twice: the readers are at different rows, so they could share little. */
export function rowsOf(context: BlurContext, raster: Raster, span: Span): Rows {
  const open: OpenRaster = (input, wanted) => rowsOf(context, input, wanted);
  switch (raster.kind) {
    case 'source':
      return context.source(span);
    case 'convert':
      return raster.weighs ? weighted(context, raster, span) : context.source(span);
    case 'composite':
      return composite(context, raster, span, open);
    case 'patchwork':
      return patchwork(context, raster, span, open);
    case 'effect':
      return effect(context, raster, span, open);
    case 'mean':
      return rowsOf(context, meanAsTaps(raster), span);
    case 'gather':
      return (raster.variesByColumn ? gatherByColumn : gather)(context, raster, span, open);
    case 'graded':
      throw new RangeError('A graded pass is planned only for a GPU.');
    case 'mip-blend':
      return mipBlend(context, raster, span, open);
    case 'box': {
      const passes: BoxPass[] = raster.input.kind === 'box' ? [raster.input, raster] : [raster];
      const wanted = { x: span.start, y: 0, width: span.end - span.start, height: 1 };
      const { x, width } = surroundingsOf(passes[0], wanted);
      // A mask's small weights need more precision than 16-bit fixed point has.
      const depth = context.mask ? 'float32' : context.depth;
      const input = open(passes[0].input, { start: x, end: x + width });
      const rows = box({ ...context, width, depth }, input, passes);
      return cutTo(context.workspace, rows, { start: span.start - x, end: span.end - x });
    }
    default: {
      const chain: LinearPass[] = [];
      let input: Raster = raster;
      while (isLinear(input)) {
        chain.unshift(input);
        input = input.input;
      }
      const isSheared = input.kind === 'effect' && input.step.type === 'slant' && input.step.leavesImageSpace;
      const image = isSheared ? { ...context, ...sizeOf(input) } : context;
      const rows = filterChain(image, (wanted) => open(input, wanted), chain)(span);
      const needsClamp = raster.kind === 'taps' && raster.overshoots && context.depth !== 'float32';
      return needsClamp ? clamped(context, rows) : rows;
    }
  }
}
