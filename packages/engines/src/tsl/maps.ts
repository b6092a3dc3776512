import type { Size } from '@gpu-blur/math';
import { invalidOption } from '@gpu-blur/math/internal';
import { texture, uv, vec2, vec4 } from 'three/tsl';
import type { Node, Renderer, Texture, TextureNode } from 'three/webgpu';
import { imageOf } from '../three/map-image.js';
import { nativeTextureOf, type NodeContext } from './internals.js';
import { NodeTarget } from './node-target.js';

/** Every device has textures of this size. three.js shrinks a larger image, or the copy would be too large. */
const LARGEST_COPY = 4096;

/** Textures that agree in these properties are read by the same shader. */
const kindOf = (map: Texture): string =>
  String([
    map.constructor.name,
    map.isRenderTargetTexture,
    map.type,
    map.colorSpace,
    map.flipY,
    map.minFilter,
    map.magFilter,
  ]);

/** Has three.js draw a mask or a sigma map into a render target, so that it lies the same way up as the input. */
export class MapReader {
  readonly #name: string;
  readonly #target = new NodeTarget();
  #shown: { identity: Node | string; node: Node; textureNode?: TextureNode } | undefined;

  constructor(name: string) {
    this.#name = name;
  }

  /** Returns undefined while the map is loading, so that the whole image is blurred and nothing shows sharp. */
  read(
    renderer: Renderer,
    map: Texture | Node | undefined,
    inputSize: Size,
    nodeContext: NodeContext,
  ): Texture | undefined {
    if (map === undefined) return undefined;
    if ((map as Node).isNode)
      return this.#target.draw(renderer, this.#nodeFor(map as Node), inputSize, nodeContext);
    const given = map as Texture;
    if (!given.isTexture) throw invalidOption(this.#name, map, 'a Texture or a node of three.js');
    const image = imageOf(given, this.#name, { isUploaded: () => !!nativeTextureOf(renderer, given) });
    if (!image) return undefined;
    // three.js never uploads a texture that was not marked for update, such as a video that has not played yet.
    if (!given.version && !given.renderTarget) given.needsUpdate = true;
    const { size = inputSize } = image;
    const fits = Math.max(size.width, size.height) <= LARGEST_COPY;
    return this.#target.draw(renderer, this.#nodeForTexture(given), fits ? size : inputSize, nodeContext);
  }

  dispose(): void {
    this.#target.dispose();
  }

  #nodeFor(map: Node): Node {
    if (this.#shown?.identity !== map) {
      this.#target.forgetMaterials();
      this.#shown = { identity: map, node: vec4(map as Node<'vec4'>) };
    }
    return this.#shown.node;
  }

  #nodeForTexture(map: Texture): Node {
    if (this.#shown?.identity !== kindOf(map)) {
      this.#target.forgetMaterials();
      // On a full-screen quad v runs downwards, as in a render target. In any other texture it runs upwards.
      const textureNode = texture(map, map.isRenderTargetTexture ? uv() : vec2(uv().x, uv().y.oneMinus()));
      this.#shown = { identity: kindOf(map), node: vec4(textureNode), textureNode };
    }
    if (this.#shown.textureNode) this.#shown.textureNode.value = map;
    return this.#shown.node;
  }
}
