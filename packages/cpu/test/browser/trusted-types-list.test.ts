import { blurPixelsAsync } from '@gpu-blur/cpu';
import { expectBlurError, noise } from '@gpu-blur/testing';
import { enforcePolicy } from '@gpu-blur/testing/browser';

it('says which Trusted Types policy to allow', async function () {
  if (!globalThis.trustedTypes) this.skip();
  enforcePolicy("require-trusted-types-for 'script'; trusted-types other");
  await expectBlurError(
    () => blurPixelsAsync(noise(9, 9)),
    'worker-failed',
    /Add gpu-blur to its trusted-types/,
  );
});
