import type { Region } from '@gpu-blur/math';
import { MASK_EXPONENT, MASK_OWN_WEIGHT, maskWeightOptions, regionBounds, regionCoverage } from '@gpu-blur/math/internal';
import { PIXEL } from '../workspace.js';
import { blurredRows } from './from-plan.js';
import { factorWriter, type Field, type Job, type Rows } from './rows.js';

/** The blur of the background alone: blur(picture · w) / blur(w). */
export function maskedRows(job: Job, subject: Field): Rows {
  const { workspace, width } = job;
  const writeWeights = factorWriter(workspace, width);
  const weighted = (picture?: Rows): Rows => ({
    width,
    write(y, to) {
      picture?.write(y, to);
      const weights = writeWeights((x) => {
        const background = 1 - subject(x + 0.5, y + 0.5);
        return background === 1 || background === 0 ? background : background ** MASK_EXPONENT;
      });
      workspace.kernels.scaleRow(to, picture ? to : 0, weights, width);
    },
  });
  const parts = [
    job.source(),
    blurredRows({ ...job, source: () => weighted(job.source()) }),
    blurredRows({ ...job, options: maskWeightOptions(job.options), source: () => weighted() }),
  ];
  const rows = parts.map(() => workspace.allocate(PIXEL * width));
  return {
    width,
    write(y, to) {
      parts.forEach((part, index) => part.write(y, rows[index]));
      workspace.kernels.compositeRow(to, ...rows, MASK_OWN_WEIGHT, width);
    },
  };
}

/** Fills in how much of the blur shows at each pixel of a row. */
export function fillShown(shown: Float32Array, y: number, job: Job, regions?: Required<Region>[], subject?: Field): void {
  shown.fill(regions ? 0 : 1);
  for (const region of regions ?? []) {
    const [left, top, right, bottom] = regionBounds(region, job);
    if (y < top || y >= bottom) continue;
    for (let x = left; x < right; x++) shown[x] = Math.max(shown[x], regionCoverage(region, x + 0.5, y + 0.5));
  }
  if (subject) for (let x = 0; x < shown.length; x++) shown[x] *= 1 - subject(x + 0.5, y + 0.5);
}
