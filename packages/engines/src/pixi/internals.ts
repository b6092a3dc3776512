// All that reaches past the public API of Pixi.
import {
  Bounds,
  type Container,
  type Filter,
  type FilterSystem,
  type Texture,
  type WebGLRenderer,
} from 'pixi.js';

/** Pixi's record of one object's filters, while it runs them. Pixi reuses it for other objects. */
export interface FilterChain {
  filters: Filter[];
  /** What the chain's textures cover, padding included. */
  bounds: Bounds;
  inputTexture: Texture;
  resolution: number;
  /** `generateFilteredTexture` leaves an earlier chain's here. */
  container?: Container;
}

interface PrivateFilterSystem {
  _activeFilterData?: FilterChain;
  _calculateFilterArea(instruction: { container: Container; filterEffect: object }, bounds: Bounds): void;
}

export function glTextureOf(renderer: WebGLRenderer, { source }: Texture): WebGLTexture {
  return renderer.texture.getGlSource(source).texture;
}

/** The chain that is running, or else the one that ran last. */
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

/** Pixi renders a filtered object into a texture of its pool, and uploads a text into one. Any other is the caller's. */
export function originOf({ label, source }: Texture): 'object' | 'text' | 'caller' {
  if (!label?.startsWith('texturePool_')) return 'caller';
  return source.uploadMethodId === 'image' ? 'text' : 'object';
}
