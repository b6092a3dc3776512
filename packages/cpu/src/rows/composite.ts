import {
  coverageAlongRow,
  MASK_EXPONENT,
  MASK_OWN_WEIGHT,
  maskWeightOptions,
  regionBounds,
  sourceLayer,
  type PlacedRegion,
} from '@gpu-blur/math/internal';
import { PIXEL } from '../workspace.js';
import { blurredRows } from './from-plan.js';
import type { Field, Job, Rows } from './rows.js';

/** The blur of the background alone: blur(picture · w) / blur(w). */
export function maskedRows(job: Job, subject: Field): Rows {
  const { workspace, width } = job;
  const weights = workspace.allocate(4 * width);
  function weighted(picture?: Rows): Rows {
    const subjectOf = subject(sourceLayer(job).grids);
    return {
      width,
      write(y, to) {
        picture?.write(y, to);
        const subjects = subjectOf(y);
        const { floats } = workspace;
        for (let x = 0; x < width; x++) {
          let weight = 1;
          for (let power = 0; power < MASK_EXPONENT; power++) weight *= 1 - subjects[x];
          floats[(weights >>> 2) + x] = weight;
        }
        workspace.kernels.scaleRow(to, picture ? to : 0, weights, width);
      },
    };
  }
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
export function fillShown(
  shown: Float32Array,
  y: number,
  job: Job,
  regions?: PlacedRegion[],
  subjects?: Float32Array,
): void {
  shown.fill(regions ? 0 : 1);
  for (const region of regions ?? []) {
    const [left, top, right, bottom] = regionBounds(region, job);
    if (y < top || y >= bottom) continue;
    const coverageAt = coverageAlongRow(region, y + 0.5);
    for (let x = left; x < right; x++) shown[x] = Math.max(shown[x], coverageAt(x + 0.5));
  }
  if (subjects) for (let x = 0; x < shown.length; x++) shown[x] *= 1 - subjects[x];
}
