import { BlurRenderer, type RenderOptions } from '@gpu-blur/webgl';
import type { PooledInput } from '@gpu-blur/webgl/internal';

interface Shared {
  renderer: BlurRenderer;
  users: number;
}

/** A hundred filters in one context compile each shader once, and take turns with the same textures. */
const shared = /* @__PURE__ */ new WeakMap<WebGL2RenderingContext, Shared>();

/** Blurs one of an engine's textures into another, and leaves the engine's state as found. */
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
      // An engine skips frames without a word until its context is back.
      if (!gl.isContextLost()) throw error;
    } finally {
      gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, bound);
      gl.deleteFramebuffer(framebuffer);
    }
  }

  /** As with an engine's own passes, it can be used again afterwards. */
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
