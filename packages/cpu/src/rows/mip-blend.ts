import { calibratedMipAlpha, resample, type MipBlendPass } from '@gpu-blur/math/internal';
import { PIXEL } from '../workspace.js';
import { within, type Job, type Open, type Rows, type Span } from './rows.js';

/** α is tabled at this many strengths, spaced by their square root so that small sigmas stay apart. */
const STRENGTH_STEPS = 4096;

export function mipBlend({ workspace, strength }: Job, pass: MipBlendPass, span: Span, open: Open): Rows {
  const { level, sigma, grids } = pass;
  const mip = open(pass.input)(span);
  const coarser = open(resample(pass.coarser, grids))(span);
  const { width } = mip;
  const mipRow = workspace.allocate(PIXEL * width);
  const alphas: number[] = new Array<number>(STRENGTH_STEPS + 1);
  const alphaAt = (step: number): number =>
    (alphas[step] ??= calibratedMipAlpha(level, sigma * (step / STRENGTH_STEPS) ** 2));
  const shares = workspace.store(new Float32Array(width).fill(alphaAt(STRENGTH_STEPS)));
  const strengthsOf = strength?.(within(grids, span));
  return {
    width,
    write(y, to) {
      coarser.write(y, to);
      mip.write(y, mipRow);
      const strengths = strengthsOf?.(y) ?? [];
      for (let x = 0; x < strengths.length; x++) {
        workspace.floats[(shares >>> 2) + x] = alphaAt(Math.round(STRENGTH_STEPS * Math.sqrt(strengths[x])));
      }
      workspace.kernels.mixRows(to, to, mipRow, shares, width);
    },
  };
}
