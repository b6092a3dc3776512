import {
  coverageAlongRow,
  MASK_EXPONENT,
  MASK_OWN_WEIGHT,
  regionBounds,
  type CompositePass,
  type DecodePass,
  type Layer,
} from '@gpu-blur/math/internal';
import { PIXEL } from '../workspace.js';
import type { Job, Rows } from './rows.js';

/** The picture times each pixel's weight as background, or those weights alone. */
export function weighted({ workspace, width, source, subject }: Job, { grids, weighs }: DecodePass): Rows {
  const weights = workspace.allocate(4 * width);
  const subjectOf = subject?.(grids);
  const picture = weighs === 'colours' ? source() : undefined;
  return {
    width,
    write(y, to) {
      picture?.write(y, to);
      const subjects = subjectOf?.(y) ?? [];
      const { floats } = workspace;
      for (let x = 0; x < subjects.length; x++) {
        let weight = 1;
        for (let power = 0; power < MASK_EXPONENT; power++) weight *= 1 - subjects[x];
        floats[(weights >>> 2) + x] = weight;
      }
      workspace.kernels.scaleRow(to, picture ? to : 0, weights, width);
    },
  };
}

/** Gives how much of the blur shows at each pixel of a row. Asking again for the same row costs nothing. */
function shownShares(job: Job, { grids, regions }: CompositePass): (y: number) => Float32Array {
  const subjectOf = job.subject?.(grids);
  const shown = new Float32Array(job.width);
  let row = -1;
  return (y) => {
    if (y === row) return shown;
    row = y;
    shown.fill(regions ? 0 : 1);
    for (const region of regions ?? []) {
      const [left, top, right, bottom] = regionBounds(region, job);
      if (y < top || y >= bottom) continue;
      const coverageAt = coverageAlongRow(region, y + 0.5);
      for (let x = left; x < right; x++) shown[x] = Math.max(shown[x], coverageAt(x + 0.5));
    }
    const subjects = subjectOf?.(y) ?? [];
    for (let x = 0; x < subjects.length; x++) shown[x] *= 1 - subjects[x];
    return shown;
  };
}

export function composite(job: Job, pass: CompositePass, rowsOf: (layer: Layer) => Rows): Rows {
  const { workspace, width } = job;
  const { kernels } = workspace;
  const [sharp, blurred, weights] = [pass.sharp, pass.input, pass.weights].map(
    (layer) => layer && rowsOf(layer),
  );
  const [sharpRow, weightsRow] = [0, 1].map(() => workspace.allocate(PIXEL * width));
  const shares = workspace.allocate(4 * width);
  const shownAt = shownShares(job, pass);
  return {
    width,
    shownAt,
    write(y, to) {
      blurred?.write(y, to);
      sharp?.write(y, sharpRow);
      if (weights) {
        weights.write(y, weightsRow);
        kernels.compositeRow(to, sharpRow, to, weightsRow, MASK_OWN_WEIGHT, width);
      }
      const shown = shownAt(y);
      workspace.floats.set(shown, shares >>> 2);
      kernels.mixRows(to, sharpRow, to, shares, width);
    },
  };
}
