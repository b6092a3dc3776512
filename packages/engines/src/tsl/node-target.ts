import type { Size } from '@gpu-blur/math';
import { context, vec4 } from 'three/tsl';
import {
  HalfFloatType,
  NodeMaterial,
  QuadMesh,
  RenderTarget,
  type Node,
  type Renderer,
  type Texture,
} from 'three/webgpu';
import { nativeTextureOf, type NodeContext } from './internals.js';

/** A render target of half floats that either three.js or the blur draws into. Both change the bound target. */
export class NodeTarget {
  readonly #target = new RenderTarget(1, 1, { type: HalfFloatType, depthBuffer: false });
  /** A material for each node that has been drawn, so that switching back to one compiles nothing. */
  readonly #materials = new Map<Node, NodeMaterial>();
  readonly #black = vec4(0, 0, 0, 1);
  readonly #quad = new QuadMesh(new NodeMaterial());

  get texture(): Texture {
    return this.#target.texture;
  }

  draw(renderer: Renderer, node: Node, { width, height }: Size, nodeContext: NodeContext): Texture {
    const material = this.#materials.get(node) ?? new NodeMaterial();
    material.name = 'GpuBlurCopy';
    material.fragmentNode ??= context(node, nodeContext);
    this.#materials.set(node, material);
    this.#target.setSize(width, height);
    renderer.setRenderTarget(this.#target);
    this.#quad.material = material;
    this.#quad.render(renderer);
    return this.texture;
  }

  /** Makes sure that the texture exists on the GPU at this size, so that the blur can write it. */
  allocate(renderer: Renderer, { width, height }: Size): Texture {
    this.#target.setSize(width, height);
    if (!nativeTextureOf(renderer, this.texture)) this.clear(renderer);
    return this.texture;
  }

  /** It draws, since older releases of three.js do not return to the outer render after `renderer.clear()`. */
  clear(renderer: Renderer): void {
    this.draw(renderer, this.#black, this.#target, {});
  }

  forgetMaterials(): void {
    for (const material of this.#materials.values()) material.dispose();
    this.#materials.clear();
  }

  dispose(): void {
    this.forgetMaterials();
    this.#target.dispose();
  }
}
