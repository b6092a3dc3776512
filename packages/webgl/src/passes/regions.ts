import type { Region, Size } from '@gpu-blur/math';
import { regionBounds } from '@gpu-blur/math/internal';
import type { Device } from '../gl/device.js';
import type { Surface } from '../gl/surface.js';
import shader from './region.glsl';

/** How much of the blur shows at each pixel: the most that any region says. Each draws only its own box. */
export function drawCoverage(device: Device, size: Size, regions: Required<Region>[]): Surface {
  const { gl } = device;
  const surface = device.pool.acquire(size, 'bytes');
  for (const tile of surface.tiles) {
    gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, tile.framebuffer);
    gl.clearBufferfv(gl.COLOR, 0, [0, 0, 0, 0]);
  }
  // Saved here and not with the other state, because these two queries wait for the GPU process.
  const equations = [gl.BLEND_EQUATION_RGB, gl.BLEND_EQUATION_ALPHA].map(
    (name) => gl.getParameter(name) as GLenum,
  );
  gl.enable(gl.BLEND);
  gl.blendEquation(gl.MAX);
  try {
    for (const region of regions) {
      const { x, y, width, height, round, feather, shape } = region;
      if (width === 0 || height === 0) continue;
      const uniforms = {
        u_box: [x + width / 2, y + height / 2, width / 2, height / 2],
        u_style: [round, feather, Number(shape === 'ellipse')],
      };
      device.draw({ surface, rect: regionBounds(region, size) }, { shader, uniforms });
    }
  } finally {
    gl.blendEquationSeparate(equations[0], equations[1]);
    gl.disable(gl.BLEND);
  }
  return surface;
}
