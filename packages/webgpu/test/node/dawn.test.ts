import { DAWN_ENVIRONMENT } from '@gpu-blur/browsers';
import { expectBlurOf, scene } from '@gpu-blur/testing';
import { create, globals } from 'webgpu';
import { expect, it } from 'vitest';
import { ownDevice, throughRenderer } from '../own-device.js';

Object.assign(process.env, DAWN_ENVIRONMENT);

// Dawn crashes if this object is collected while one of its devices lives.
const gpu = create([]);
const hasAdapter = 'VK_ICD_FILENAMES' in DAWN_ENVIRONMENT || !!(await gpu.requestAdapter());

it('can be imported where there is no WebGPU', () => expect(globalThis.GPUTextureUsage).toBeUndefined());

it.runIf(hasAdapter)('blurs in Node, on Dawn', async () => {
  Object.assign(globalThis, globals);
  const own = await ownDevice(gpu, 'core');
  const blur = throughRenderer(own);
  const image = scene(64, 48);
  for (const options of [{ sigma: 9 }, { method: 'box', regions: 'circle(20px)' }])
    expectBlurOf(await blur(image, options), image, options);
  own.device.destroy();
});
