/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging, @typescript-eslint/no-empty-object-type -- The options are its properties. */
import type { Texture, WebGLRenderer, WebGLRenderTarget } from 'three';
import { Pass } from 'three/examples/jsm/postprocessing/Pass.js';
import { checkedOptionsOf, optionsOf, type EngineOptions } from './options.js';
import { holdsEncoded, noteResult } from './three/encoding.js';
import { checkRenderer, TargetBlur } from './three/target-blur.js';

export { BlurError } from '@gpu-blur/math';
export type { EngineOptions };

/** Options of {@link BlurPass}. */
export interface BlurPassOptions extends EngineOptions<Texture> {
  /**
   * The input is already in the screen's colour space, not linear light. By default true directly after an
   * `OutputPass`, or after other blurs that follow an `OutputPass`.
   */
  encoded?: boolean;
}

export interface BlurPass extends BlurPassOptions {}

/** A pass for the `EffectComposer` of three.js. Each option is a property, which may change on any frame. */
export class BlurPass extends Pass {
  readonly #blur = new TargetBlur();

  constructor(options?: BlurPassOptions) {
    super();
    const { encoded, ...blurOptions } = options ?? {};
    Object.assign(this, checkedOptionsOf(blurOptions), { encoded: encoded ?? undefined });
  }

  override render(
    renderer: WebGLRenderer,
    writeBuffer: WebGLRenderTarget,
    readBuffer: WebGLRenderTarget,
  ): void {
    checkRenderer(renderer);
    const encoded = this.encoded ?? holdsEncoded(renderer, readBuffer);
    const output = this.renderToScreen ? null : writeBuffer;
    this.#blur.render(
      { renderer, input: readBuffer, output, isLinear: !encoded, toneMapped: true },
      optionsOf(this),
    );
    noteResult(renderer, output, encoded);
  }

  override dispose(): void {
    this.#blur.dispose();
  }
}
