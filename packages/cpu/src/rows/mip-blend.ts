import { calibratedMipAlpha, centreOf, type MipBlendPass } from '@gpu-blur/math/internal';
import { PIXEL } from '../workspace.js';
import { factorWriter, type Job, type Rows } from './rows.js';

/** α is tabled at this many strengths, spaced by their square root so that small sigmas stay apart. */
const STRENGTH_STEPS = 4096;

/** `coarser` is already on the level's own grid. */
export function mipBlend({ workspace, strength }: Job, { level, sigma, grids }: MipBlendPass, mip: Rows, coarser: Rows): Rows {
  const { width } = mip;
  const mipRow = workspace.allocate(PIXEL * width);
  const alphas: number[] = new Array<number>(STRENGTH_STEPS + 1);
  const alphaAt = (step: number): number => (alphas[step] ??= calibratedMipAlpha(level, sigma * (step / STRENGTH_STEPS) ** 2));
  const writeShares = factorWriter(workspace, width);
  const shares = writeShares(() => alphaAt(STRENGTH_STEPS));
  return {
    width,
    write(y, to) {
      coarser.write(y, to);
      mip.write(y, mipRow);
      const pointY = centreOf(grids[1], y);
      if (strength) writeShares((x) => alphaAt(Math.round(STRENGTH_STEPS * Math.sqrt(strength(centreOf(grids[0], x), pointY)))));
      workspace.kernels.mixRows(to, to, mipRow, shares, width);
    },
  };
}
