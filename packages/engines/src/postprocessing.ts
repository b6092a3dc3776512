/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging, @typescript-eslint/no-empty-object-type -- The options are its properties. */
import { Pass } from 'postprocessing';
import type { Texture, WebGLRenderer, WebGLRenderTarget } from 'three';
import { checkedOptionsOf, optionsOf, type EngineOptions } from './options.js';
import { checkRenderer, TargetBlur } from './three/target-blur.js';

export { BlurError } from '@gpu-blur/math';
export type { EngineOptions };

export interface BlurPass extends EngineOptions<Texture> {}

/** A pass for the `EffectComposer` of postprocessing. Each option is a property, which may change on any frame. */
export class BlurPass extends Pass {
  readonly #blur = new TargetBlur();

  constructor(options?: EngineOptions<Texture>) {
    super('BlurPass');
    Object.assign(this, checkedOptionsOf(options ?? {}));
  }

  /** The composer calls this when the pass is added. It throws if the renderer is a `WebGPURenderer`. */
  override initialize(renderer: WebGLRenderer): void {
    checkRenderer(renderer);
  }

  override render(
    renderer: WebGLRenderer,
    inputBuffer: WebGLRenderTarget,
    outputBuffer: WebGLRenderTarget | null,
  ): void {
    checkRenderer(renderer);
    const output = this.renderToScreen ? null : outputBuffer;
    // The buffers of postprocessing are always linear, and its tone mapping is a separate effect.
    this.#blur.render(
      { renderer, input: inputBuffer, output, isLinear: true, toneMapped: false },
      optionsOf(this),
    );
  }

  /** Unlike the base class, does not dispose of the maps, which belong to the caller. */
  override dispose(): void {
    this.#blur.dispose();
  }
}
