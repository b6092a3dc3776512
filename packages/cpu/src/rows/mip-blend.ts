import { calibratedMipAlpha, resample, type MipBlendPass } from '@gpu-blur/math/internal';
import { PIXEL } from '../workspace.js';
import { within, type BlurContext, type OpenRaster, type Rows, type Span } from './rows.js';

/** α is cached at this many strengths, evenly spaced in √strength so that small sigmas stay distinct. */
const STRENGTH_STEPS = 4096;

export function mipBlend(
  { workspace, strength }: BlurContext,
  pass: MipBlendPass,
  span: Span,
  open: OpenRaster,
): Rows {
  const { level, sigma, grids } = pass;
  const mip = open(pass.input, span);
  const coarser = open(resample(pass.coarser, grids), span);
  const { width } = mip;
  const mipRow = workspace.allocate(PIXEL * width);
  const alphas: number[] = new Array<number>(STRENGTH_STEPS + 1);
  const alphaAt = (step: number): number =>
    (alphas[step] ??= calibratedMipAlpha(level, sigma * (step / STRENGTH_STEPS) ** 2));
  const shares = workspace.store(new Float32Array(width).fill(alphaAt(STRENGTH_STEPS)));
  const strengthRow = strength?.(within(grids, span));
  return {
    width,
    write(y, to) {
      coarser.write(y, to);
      mip.write(y, mipRow);
      if (strengthRow) {
        const strengths = strengthRow(y) >>> 2;
        const { floats } = workspace;
        for (let x = 0; x < width; x++)
          floats[(shares >>> 2) + x] = alphaAt(Math.round(STRENGTH_STEPS * Math.sqrt(floats[strengths + x])));
      }
      workspace.kernels.mixRows(to, to, mipRow, shares, width);
    },
  };
}
