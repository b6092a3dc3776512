import { mostPairsFor } from '@gpu-blur/math/internal';
import { expect, it } from 'vitest';
import { runFor } from '../src/runners/gauss.js';

it("a Gaussian's shader reads no farther than the plan's windows reach", () => {
  for (let pairs = 1; pairs < 2000; pairs++)
    expect(runFor(pairs) * Math.ceil(pairs / runFor(pairs))).toBeLessThanOrEqual(mostPairsFor(pairs));
});
