// Fills our textures with rubbish, so that a pass which relies on what was there before gives a wrong picture.
import { patch } from '@gpu-blur/testing/browser';

const { prototype } = WebGL2RenderingContext;
const holdsIntegers = new WeakMap();
const framebuffers = new Map();
let lastFormat;

/** By the byte that they stand for: mostly NaN, which a weight of 0 does not cancel, and huge numbers, which clamping keeps. */
const POISONS = {
  0xff: { integer: 0xffffffff, color: [6e4, NaN, 0.7, NaN] },
  0x7f: { integer: 0x7f7f7f7f, color: [0.5, 6e4, 6e4, 6e4] },
};
let poison = POISONS[0xff];

function poisonBound(gl, framebuffer) {
  if (holdsIntegers.get(framebuffer)) gl.clearBufferuiv(gl.COLOR, 0, Array(4).fill(poison.integer));
  else gl.clearBufferfv(gl.COLOR, 0, poison.color);
}

/** From now on an invalidated target is poisoned too, as a tile GPU may do. Returns what poisons all of them. */
export function watchPool() {
  let bound;
  for (const name of ['texStorage2D', 'texStorage3D', 'texImage2D'])
    patch(prototype, name, (original, [, , format]) => ((lastFormat = format), original()));
  patch(prototype, 'createFramebuffer', (original, _, gl) => {
    const framebuffer = original();
    framebuffers.set(framebuffer, gl);
    holdsIntegers.set(framebuffer, [gl.RGBA32UI, gl.RG32UI].includes(lastFormat));
    return framebuffer;
  });
  patch(
    prototype,
    'deleteFramebuffer',
    (original, [framebuffer]) => (framebuffers.delete(framebuffer), original()),
  );
  patch(prototype, 'bindFramebuffer', (original, [, framebuffer]) => ((bound = framebuffer), original()));
  patch(prototype, 'invalidateFramebuffer', (_original, _, gl) => poisonBound(gl, bound));
  return (byte = 0xff) => {
    poison = POISONS[byte];
    framebuffers.forEach((gl, framebuffer) => {
      gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, framebuffer);
      poisonBound(gl, framebuffer);
    });
  };
}
