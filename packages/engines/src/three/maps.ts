import type { Size } from '@gpu-blur/math';
import { invalidOption } from '@gpu-blur/math/internal';
import type { SizedTexture } from '@gpu-blur/webgl';
import { WebGLRenderTarget, WebGLUtils, type Texture, type WebGLRenderer } from 'three';
import type { Copier } from './copier.js';
import { glTextureOf, isUploaded } from './internals.js';
import { imageOf } from './map-image.js';

function isSupported(renderer: WebGLRenderer, map: Texture): boolean {
  if (!('isCompressedTexture' in map)) return true;
  const utils = new WebGLUtils(renderer.getContext(), renderer.extensions);
  return utils.convert(map.format, map.colorSpace) !== null;
}

/** Runs a draw that samples texture unit 0 bilinearly, whatever the texture's own filters and wrapping are. */
function withBilinearSampler(gl: WebGL2RenderingContext, draw: () => void): void {
  const sampler = gl.createSampler();
  gl.samplerParameteri(sampler, gl.TEXTURE_MIN_FILTER, gl.LINEAR);
  gl.samplerParameteri(sampler, gl.TEXTURE_WRAP_S, gl.CLAMP_TO_EDGE);
  gl.samplerParameteri(sampler, gl.TEXTURE_WRAP_T, gl.CLAMP_TO_EDGE);
  gl.bindSampler(0, sampler);
  try {
    draw();
  } finally {
    gl.bindSampler(0, null);
    gl.deleteSampler(sampler);
  }
}

/** Prepares a mask or sigma map for the blur. A map whose size on the GPU is unknown is copied at the input's size. */
export class MapReader {
  readonly #name: string;
  readonly #copier: Copier;
  #copy: WebGLRenderTarget | undefined;

  constructor(name: string, copier: Copier) {
    this.#name = name;
    this.#copier = copier;
  }

  /** Returns undefined while the map is loading, so that the whole image is blurred and nothing shows sharp. */
  read(renderer: WebGLRenderer, map: Texture | undefined, inputSize: Size): SizedTexture | undefined {
    if (map === undefined) return undefined;
    if (!map.isTexture) throw invalidOption(this.#name, map, 'a Texture of three.js');
    // A target that was never rendered to has no textures until it is initialised, and its depth texture has no size.
    if (map.renderTarget) renderer.initRenderTarget(map.renderTarget as WebGLRenderTarget);
    const image = imageOf(map, this.#name, {
      isUploaded: () => isUploaded(renderer, map),
      isSupported: () => isSupported(renderer, map),
    });
    if (!image) return undefined;

    // three.js never uploads a texture that was not marked for update, such as a video that has not played yet.
    if (!map.version && !map.renderTarget) map.needsUpdate = true;
    renderer.initTexture(map);
    const { size } = image;
    // three.js shrinks an image that exceeds the texture size limit.
    const isSizeKnown = size && Math.max(size.width, size.height) <= renderer.capabilities.maxTextureSize;
    const usedSize = isSizeKnown ? size : inputSize;
    const texture = isSizeKnown ? map : this.#copied(renderer, map, usedSize);
    return { ...usedSize, texture: glTextureOf(renderer, texture) as WebGLTexture };
  }

  dispose(): void {
    this.#copy?.dispose();
    this.#copy = undefined;
  }

  #copied(renderer: WebGLRenderer, map: Texture, { width, height }: Size): Texture {
    this.#copy ??= new WebGLRenderTarget(width, height, { depthBuffer: false });
    const copy = this.#copy;
    copy.setSize(width, height);
    const gl = renderer.getContext() as WebGL2RenderingContext;
    withBilinearSampler(gl, () => this.#copier.draw(renderer, map, copy, {}));
    return copy.texture;
  }
}
