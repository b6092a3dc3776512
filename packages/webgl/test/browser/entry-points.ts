// Each way into the GPU, as a function from pixels to pixels.
import { checkOptions, checkPixels, resultSize, toRgba } from '@gpu-blur/math/internal';
import { premultiplied } from '@gpu-blur/testing';
import { pixelsOf } from '@gpu-blur/testing/browser';
import { blur, BlurRenderer } from '@gpu-blur/webgl';
import { ownContext } from './own-context.js';

/** A bitmap is premultiplied, and so its bytes come back exactly. */
export async function throughBitmap(source, options) {
  const bitmap = await blur(source, options);
  const pixels = premultiplied(pixelsOf(bitmap));
  bitmap.close();
  return pixels;
}

/** With `version`, an image keeps its texture, and the renderer reuses what it can. */
export function throughRenderer({ version } = {}) {
  const { gl, texture, read } = ownContext();
  const renderer = new BlurRenderer(gl);
  const kept = new Map();
  return (source, options) => {
    const made = [];
    function upload(pixels, name) {
      const data = toRgba(checkPixels(pixels, name));
      made.push(texture(premultiplied({ width: pixels.width, height: pixels.height, data })));
      return made.at(-1);
    }
    try {
      const input = kept.get(source) ?? upload(source, 'source');
      if (version && made.length) kept.set(source, made.pop());
      const maps = ['sigmaMap', 'mask']
        .filter((name) => options?.[name])
        .map((name) => [name, upload(options[name], name)]);
      const output = texture(resultSize(checkOptions(options), source));
      made.push(output);
      renderer.render(
        { ...input, version },
        output.framebuffer,
        options && { ...options, ...Object.fromEntries(maps) },
      );
      const error = gl.getError();
      if (error) throw new Error(`GL error ${error}`);
      return { ...read(output), isPremultiplied: true };
    } finally {
      for (const { texture, framebuffer } of made) {
        gl.deleteFramebuffer(framebuffer);
        gl.deleteTexture(texture);
      }
    }
  };
}
