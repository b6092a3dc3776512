// Quick enough for every browser, since each has its own WGSL compiler.
import {
  EFFECTS,
  effectTolerance,
  EXACT_KERNEL,
  expectBlurOf,
  GAUSSIAN,
  grey,
  landscape,
  MIPMAP,
  paint,
  SOFT_MASK,
  VARYING,
} from '@gpu-blur/testing';
import { patch } from '@gpu-blur/testing/browser';
import { BlurRenderer } from '@gpu-blur/webgpu';
import { expect } from 'chai';
import { SHADERS } from '../../dist/kernels/sources.js';
import { ownDevice, throughRenderer } from '../own-device.js';

it('compiles every shader, and each gives the right image', async () => {
  const own = await ownDevice(navigator.gpu, 'core');
  const compiled = new Set();
  patch(
    own.device,
    'createShaderModule',
    (original, [{ label }]) => (compiled.add(label.split(' ')[1]), original()),
  );
  const blur = throughRenderer(own);
  const image = landscape(96, 64);
  const map = paint(8, 8, (x) => grey(36 * x));
  for (const [options, tolerance] of [
    [{ sigma: 0.8 }, GAUSSIAN],
    [{ sigma: 20, edge: 'transparent', light: 'linear' }, GAUSSIAN],
    [{ sigma: 5, method: 'separable', dither: true }, GAUSSIAN],
    [{ sigma: 3, resize: { width: 250, height: 160 } }, GAUSSIAN],
    [{ sigma: 4, method: 'box' }, EXACT_KERNEL],
    [{ sigma: 2, method: 'mean' }, EXACT_KERNEL],
    [{ sigma: 5, method: 'mipmap' }, MIPMAP],
    [{ sigma: 9, ramp: 'linear-gradient(0, 1)' }, VARYING],
    [{ sigma: 9, sigmaMap: map }, VARYING],
    [{ sigma: 3, ramp: 'linear-gradient(60deg, 0, 1)' }, VARYING],
    [{ sigma: 4, mask: map, regions: 'circle(20px), polygon(0 0, 60 0, 0 50) feather 6px' }, SOFT_MASK],
    ...EFFECTS.map((effect) => [effect, effectTolerance(effect)]),
  ])
    expectBlurOf(await blur(image, options), image, options, tolerance);

  const output = own.output(image);
  new BlurRenderer(own.device).render(own.input(image, 'rgba8unorm-srgb'), output, { sigma: 2 });
  expectBlurOf(await own.read(output), image, { sigma: 2 });
  expect([...compiled]).to.have.members(Object.keys(SHADERS));
});
