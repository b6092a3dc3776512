import { blurPixels } from '@gpu-blur/cpu';
import { afterEach, expect, it, vi } from 'vitest';
import { bestStrength, fitImage } from '../src/fit.js';
import { race } from '../src/rounds.js';

afterEach(() => vi.restoreAllMocks());

it('counts the wait for finished work, and takes ratios within each round', async () => {
  let clock = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => clock);
  const entry = (name, queued, waited) => ({
    row: { name },
    run: () => (clock += queued),
    finish: () => (clock += waited),
  });
  expect(await race([entry('copy', 1, 9), entry('blur', 2, 28)], 3)).toEqual([
    { name: 'copy', ms: 10, ratio: 1 },
    { name: 'blur', ms: 30, ratio: 3 },
  ]);
});

it('finds the setting at which a peer gives the sigma asked for', async () => {
  const { strength } = await bestStrength(6, 6, (each) => blurPixels(fitImage, { sigma: each / 2.5 }));
  expect(strength / 15).toBeCloseTo(1, 1);
});
