import {
  NoBlending,
  ShaderMaterial,
  Vector4,
  type Texture,
  type WebGLRenderer,
  type WebGLRenderTarget,
} from 'three';
import { FullScreenQuad } from 'three/examples/jsm/postprocessing/Pass.js';
import vertexShader from './copy-vertex.glsl';
import fragmentShader from './copy.glsl';

export interface Conversion {
  toSrgb?: boolean;
  toLinear?: boolean;
  /** The result is linear light, so a draw to the screen converts it to the renderer's colour space. */
  isLinear?: boolean;
  /** A draw of linear light to the screen also applies the renderer's tone mapping. */
  toneMapped?: boolean;
  dithering?: boolean;
}

/** Copies a texture with three.js, since only three.js can draw to its screen and resolve its multisampled targets. */
export class Copier {
  readonly #quad = new FullScreenQuad();
  readonly #materials = new Map<string, ShaderMaterial>();

  draw(renderer: WebGLRenderer, from: Texture, to: WebGLRenderTarget | null, conversion: Conversion): void {
    const material = this.#materialFor(conversion);
    material.uniforms.image.value = from;
    this.#quad.material = material;
    const { autoClear } = renderer;
    renderer.autoClear = false;
    renderer.setRenderTarget(to);
    const { width, height } = renderer.getCurrentViewport(new Vector4()).floor();
    material.uniforms.viewportSize.value = [width, height];
    this.#quad.render(renderer);
    renderer.autoClear = autoClear;
  }

  dispose(): void {
    for (const material of this.#materials.values()) material.dispose();
    this.#materials.clear();
  }

  #materialFor(conversion: Conversion): ShaderMaterial {
    const { toSrgb = false, toLinear = false, isLinear = false } = conversion;
    const { toneMapped = false, dithering = false } = conversion;
    const key = JSON.stringify(conversion);
    const material =
      this.#materials.get(key) ??
      new ShaderMaterial({
        name: 'GpuBlurCopy',
        vertexShader,
        fragmentShader,
        uniforms: { image: { value: null }, viewportSize: { value: [0, 0] } },
        defines: { TO_SRGB: toSrgb, TO_LINEAR: toLinear, IS_LINEAR: isLinear },
        toneMapped,
        dithering,
        blending: NoBlending,
        depthTest: false,
        depthWrite: false,
      });
    this.#materials.set(key, material);
    return material;
  }
}
