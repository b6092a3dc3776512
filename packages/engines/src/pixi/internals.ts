// All that reaches past the public API of Pixi.
import type { Filter, FilterSystem, Texture, WebGLRenderer } from 'pixi.js';

export function glTextureOf(renderer: WebGLRenderer, { source }: Texture): WebGLTexture {
  return renderer.texture.getGlSource(source).texture;
}

/** The margin around the object, which all the filters of the running chain have asked for together. */
export function paddingOf(system: FilterSystem): number {
  const { filters } = (system as unknown as { _activeFilterData: { filters: Filter[] } })._activeFilterData;
  return Math.floor(filters.reduce((sum, { enabled, padding }) => sum + (enabled ? padding : 0), 0));
}
