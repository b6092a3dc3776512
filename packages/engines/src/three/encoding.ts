// A composer tells a pass nothing about the other passes, so the input's colour space is inferred from the renderer.
import type { WebGLRenderer, WebGLRenderTarget } from 'three';
import { usesOutputShader } from './internals.js';

interface BlurResult {
  target: WebGLRenderTarget | null;
  encoded: boolean;
  /** The number of `renderer.render()` calls so far. A higher count means that another pass has drawn since. */
  renderCount: number;
}

const latestResults = /* @__PURE__ */ new WeakMap<WebGLRenderer, BlurResult>();

/** Whether the previous pass left `input` in the screen's colour space instead of linear light. */
export function holdsEncoded(renderer: WebGLRenderer, input: WebGLRenderTarget): boolean {
  // A pass leaves its target bound, and a composer unbinds it at the end of its frame.
  if (renderer.getRenderTarget() !== input) return false;
  const { frame, calls } = renderer.info.render;
  const latest = latestResults.get(renderer);
  if (latest?.renderCount === frame) return latest.target === input && latest.encoded;
  // A scene with nothing to draw leaves the program of an earlier frame in use.
  return calls > 0 && usesOutputShader(renderer);
}

/** Records what a blur pass wrote, for a blur pass that directly follows it. */
export function noteResult(
  renderer: WebGLRenderer,
  target: WebGLRenderTarget | null,
  encoded: boolean,
): void {
  renderer.setRenderTarget(target);
  latestResults.set(renderer, { target, encoded, renderCount: renderer.info.render.frame });
}
