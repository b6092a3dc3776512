import { BlurRenderer, type RenderOptions } from '@gpu-blur/webgl';
import type { PooledInput } from '@gpu-blur/webgl/internal';
import { SharedRenderers } from './shared-renderers.js';

/** Blurs one of an engine's WebGL textures into another, and restores the engine's WebGL state. */
export class WebGlBlur {
  readonly #renderers = new SharedRenderers((gl: WebGL2RenderingContext) => new BlurRenderer(gl));

  render(gl: WebGL2RenderingContext, input: PooledInput, output: WebGLTexture, options: RenderOptions): void {
    const bound = gl.getParameter(gl.DRAW_FRAMEBUFFER_BINDING) as WebGLFramebuffer | null;
    const framebuffer = gl.createFramebuffer();
    try {
      gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, framebuffer);
      gl.framebufferTexture2D(gl.DRAW_FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, output, 0);
      this.#renderers.for(gl).render(input, framebuffer, options);
    } catch (error) {
      // Engines skip frames silently while the context is lost, so the blur does too.
      if (!gl.isContextLost()) throw error;
    } finally {
      gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, bound);
      gl.deleteFramebuffer(framebuffer);
    }
  }

  dispose(): void {
    this.#renderers.dispose();
  }
}
