import { expectBlurError } from '@gpu-blur/testing';
import { enforcePolicy } from '@gpu-blur/testing/browser';
import { blur } from '@gpu-blur/webgl';

it('names the content security policy that forbids an SVG Blob', async () => {
  enforcePolicy("img-src 'self'");
  const file = new Blob(['<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>'], {
    type: 'image/svg+xml',
  });
  await expectBlurError(() => blur(file), 'invalid-source', /content security policy.*blob: in img-src/);
});
