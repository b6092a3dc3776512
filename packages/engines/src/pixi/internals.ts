// Every use of Pixi's private API is in this file.
import {
  Bounds,
  type Container,
  type Filter,
  type FilterSystem,
  type Texture,
  type UniformGroup,
  type WebGLRenderer,
  type WebGPURenderer,
} from 'pixi.js';

/** Pixi's state while it runs one object's filters. Pixi reuses the record for other objects. */
interface FilterChain {
  filters: Filter[];
  /** The area that the chain's textures cover, padding included. */
  bounds: Bounds;
  inputTexture: Texture;
  resolution: number;
  /** Stale under `generateFilteredTexture`, which leaves an earlier chain's container here. */
  container?: Container;
}

interface PrivateFilterSystem {
  _activeFilterData?: FilterChain;
  _calculateFilterArea(instruction: { container: Container; filterEffect: object }, bounds: Bounds): void;
}

export function glTextureOf(renderer: WebGLRenderer, { source }: Texture): WebGLTexture {
  return renderer.texture.getGlSource(source).texture;
}

export function gpuTextureOf(renderer: WebGPURenderer, { source }: Texture): GPUTexture {
  return renderer.texture.getGpuSource(source);
}

/**
 * Pixi records a whole frame into one encoder, so the blur must go into it too. This ends the open render pass, which
 * Pixi begins anew for its next draw. Outside a frame there is no encoder.
 */
export function interruptRenderPass(renderer: WebGPURenderer): GPUCommandEncoder | null {
  renderer.renderTarget.finishRenderPass();
  return renderer.encoder.commandEncoder;
}

/** A copy of the uniforms for one draw. Without it, all draws of a frame would see the values of the last. */
export function snapshotOf(renderer: WebGPURenderer, uniforms: UniformGroup): unknown {
  uniforms.update();
  return renderer.renderPipes.uniformBatch.getUboResource(uniforms);
}

/** An error ends a frame before Pixi has reset its uniforms, and the next frame would draw with this one's. */
export function abandonFrame(renderer: WebGPURenderer): void {
  renderer.renderPipes.uniformBatch.renderEnd();
}

/** The chain that is running, or else the last chain that ran. */
export function activeChainOf(system: FilterSystem): FilterChain | undefined {
  return (system as unknown as PrivateFilterSystem)._activeFilterData;
}

/** An object's bounds as Pixi finds them, before it clips and pads them. */
export function filterAreaOf(system: FilterSystem, container: Container): Bounds {
  const bounds = new Bounds();
  const filterEffect = { filterArea: container.filterArea };
  (system as unknown as PrivateFilterSystem)._calculateFilterArea({ container, filterEffect }, bounds);
  return bounds;
}

/** Pixi renders filtered objects and uploads text into pooled textures. Any other texture comes from the caller. */
export function originOf({ label, source }: Texture): 'object' | 'text' | 'caller' {
  if (!label?.startsWith('texturePool_')) return 'caller';
  return source.uploadMethodId === 'image' ? 'text' : 'object';
}
