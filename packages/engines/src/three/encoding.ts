// A composer tells a pass nothing of the others, so what its input holds is read from the renderer's state.
import type { WebGLRenderer, WebGLRenderTarget } from 'three';
import { usesOutputShader } from './internals.js';

interface BlurResult {
  target: WebGLRenderTarget | null;
  encoded: boolean;
  /** The count of `renderer.render()` calls. Once it has moved on, another pass has drawn since. */
  renderCount: number;
}

const latestResults = /* @__PURE__ */ new WeakMap<WebGLRenderer, BlurResult>();

/** Whether the pass that has just run left the colours of the screen in `input`, and not linear light. */
export function holdsEncoded(renderer: WebGLRenderer, input: WebGLRenderTarget): boolean {
  // A pass leaves its target bound, and a composer unbinds it at the end of its frame.
  if (renderer.getRenderTarget() !== input) return false;
  const { frame, calls } = renderer.info.render;
  const latest = latestResults.get(renderer);
  if (latest?.renderCount === frame) return latest.target === input && latest.encoded;
  // A scene with nothing to draw leaves the program of an earlier frame in use.
  return calls > 0 && usesOutputShader(renderer);
}

/** Tells a blur that comes next what this one has written. */
export function noteResult(
  renderer: WebGLRenderer,
  target: WebGLRenderTarget | null,
  encoded: boolean,
): void {
  renderer.setRenderTarget(target);
  latestResults.set(renderer, { target, encoded, renderCount: renderer.info.render.frame });
}
