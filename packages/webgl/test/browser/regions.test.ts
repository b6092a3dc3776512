import { expectBlurOf, noise, paint } from '@gpu-blur/testing';
import { patch } from '@gpu-blur/testing/browser';
import { BlurRenderer, blurToImageData } from '@gpu-blur/webgl';
import { expect } from 'chai';
import { ownContext } from './own-context.js';

const picture = noise(83, 57);

function upsideDown({ data, width, height }) {
  const start = (x, y) => 4 * ((height - 1 - y) * width + x);
  return paint(width, height, (x, y) => [...data.subarray(start(x, y), start(x, y) + 4)]);
}

describe('regions', () => {
  it('keep their corners and points on a flipped input', () => {
    const { gl, texture, read } = ownContext();
    const renderer = new BlurRenderer(gl);
    const input = { ...texture(upsideDown(picture)), flipY: true };
    const output = texture({ width: 83, height: 57 });
    for (const regions of [
      'inset(3px 9px 12px round 40px 0 10px 20px / 25px 9px) feather 3px',
      'polygon(0 0, 50px 50px, 0 50px)',
      'polygon(50% 0, 79% 90%, 2% 35%, 98% 35%, 21% 90%) feather 4px',
    ]) {
      renderer.render(input, output.framebuffer, { sigma: 4, regions });
      expectBlurOf(upsideDown(read(output)), picture, { sigma: 4, regions });
    }
    expect([gl.getError(), gl.isEnabled(gl.BLEND)]).to.deep.equal([gl.NO_ERROR, false]);
  });

  it('may be a DOMRect or its JSON, without a warning', async () => {
    const warnings = [];
    const restore = patch(console, 'warn', (_, [message]) => warnings.push(message));
    const rect = new DOMRect(5, 6, 30, 20);
    await blurToImageData(picture, { regions: [rect, rect.toJSON()], sigam: 30 }).finally(restore);
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.match(/"sigam"/);
  });
});
