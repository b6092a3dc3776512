import { blurPixelsAsync } from '@gpu-blur/cpu';
import { expectBlurOf, noise } from '@gpu-blur/testing';
import { enforcePolicy } from '@gpu-blur/testing/browser';

it('starts its workers under Trusted Types', async () => {
  enforcePolicy("require-trusted-types-for 'script'");
  expectBlurOf(await blurPixelsAsync(noise(9, 9)), noise(9, 9), {});
});
