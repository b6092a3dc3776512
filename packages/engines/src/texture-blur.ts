import { BlurRenderer, type RenderOptions } from '@gpu-blur/webgl';
import type { PooledInput } from '@gpu-blur/webgl/internal';

interface Shared {
  renderer: BlurRenderer;
  users: number;
}

/** Filters in the same context share a renderer, so that each shader compiles once and textures are reused. */
const shared = /* @__PURE__ */ new WeakMap<WebGL2RenderingContext, Shared>();

/** Blurs one of an engine's textures into another, and restores the engine's WebGL state. */
export class TextureBlur {
  readonly #contexts = new Map<WebGL2RenderingContext, Shared>();

  render(gl: WebGL2RenderingContext, input: PooledInput, output: WebGLTexture, options: RenderOptions): void {
    const bound = gl.getParameter(gl.DRAW_FRAMEBUFFER_BINDING) as WebGLFramebuffer | null;
    const framebuffer = gl.createFramebuffer();
    try {
      gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, framebuffer);
      gl.framebufferTexture2D(gl.DRAW_FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, output, 0);
      this.#rendererFor(gl).render(input, framebuffer, options);
    } catch (error) {
      // Engines skip frames silently while the context is lost, so the blur does too.
      if (!gl.isContextLost()) throw error;
    } finally {
      gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, bound);
      gl.deleteFramebuffer(framebuffer);
    }
  }

  /** As with an engine's own passes, the blur can still be used after it has been disposed of. */
  dispose(): void {
    for (const [gl, entry] of this.#contexts) {
      if (--entry.users > 0) continue;
      entry.renderer.dispose();
      shared.delete(gl);
    }
    this.#contexts.clear();
  }

  #rendererFor(gl: WebGL2RenderingContext): BlurRenderer {
    const entry = shared.get(gl) ?? { renderer: new BlurRenderer(gl), users: 0 };
    if (!this.#contexts.has(gl)) entry.users++;
    shared.set(gl, entry);
    this.#contexts.set(gl, entry);
    return entry.renderer;
  }
}
