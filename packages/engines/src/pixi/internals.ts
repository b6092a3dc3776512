// All that reaches past the public API of Pixi.
import { FilterSystem, type Bounds, type Filter, type Texture, type WebGLRenderer } from 'pixi.js';

/** Pixi's record of one object's filters, while it runs them. Pixi reuses it for other objects. */
export interface FilterChain {
  filters: Filter[];
  /** What the chain's textures cover, padding included. */
  bounds: Bounds;
  inputTexture: Texture;
  resolution: number;
  skip: boolean;
}

/** `object` is the bounds before Pixi clipped and padded them. Under `generateFilteredTexture` there is none. */
type BoundsListener = (renderer: WebGLRenderer, chain: FilterChain, object: Bounds | undefined) => void;

interface PrivateFilterSystem {
  renderer: WebGLRenderer;
  _activeFilterData?: FilterChain;
  _calculateFilterBounds: (
    this: PrivateFilterSystem,
    chain: FilterChain,
    ...settings: [viewport: unknown, antialias: boolean, resolution: number, paddingMultiplier: number]
  ) => void;
}

export function glTextureOf(renderer: WebGLRenderer, { source }: Texture): WebGLTexture {
  return renderer.texture.getGlSource(source).texture;
}

/** The chain that is running, or else the one that ran last. */
export function activeChainOf(system: FilterSystem): FilterChain | undefined {
  return (system as unknown as PrivateFilterSystem)._activeFilterData;
}

/** A text is drawn on a canvas, and uploaded into a texture of Pixi's pool. */
export function isTextureOfText({ label, source }: Texture): boolean {
  return label?.startsWith('texturePool_') === true && source.uploadMethodId === 'image';
}

/**
 * Calls the listener each time Pixi has worked out a chain's bounds, and before it takes textures for them. Pixi
 * has no event for this, and a filter first meets its renderer when it is applied, so the class's method is wrapped.
 */
export function onChainBounds(listener: BoundsListener): void {
  const prototype = FilterSystem.prototype as unknown as PrivateFilterSystem;
  const calculate = prototype._calculateFilterBounds;
  prototype._calculateFilterBounds = function (chain, ...settings) {
    const [, , , paddingMultiplier] = settings;
    const object = paddingMultiplier === 0 ? undefined : chain.bounds.clone();
    calculate.call(this, chain, ...settings);
    if (!chain.skip) listener(this.renderer, chain, object);
  };
}
