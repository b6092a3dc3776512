// Pixi does not tell a filter where its object lies in the input, so this module repeats Pixi's calculation.
import type { Size } from '@gpu-blur/math';
import { grown, overlap, type Box } from '@gpu-blur/math/internal';
import type { Container, Filter, FilterSystem, Texture } from 'pixi.js';
import { activeChainOf, filterAreaOf, originOf } from './internals.js';

/** Boxes in a filter's input, in CSS pixels. */
interface Placement {
  /** The box that shapes and maps are laid over. It may reach far past the input. */
  object: Box;
  /** The input without the off-screen margins (see `marginFor`). The edge mode applies at the sides of this box. */
  content: Box;
  /** The ancestor that is cached as a texture, if there is one. */
  cache?: Container;
}

/** `marginOf` returns how much of a filter's padding is off-screen margin. */
export function placementIn(
  system: FilterSystem,
  input: Texture,
  marginOf: (filter: Filter) => number,
): Placement {
  const whole = { x: 0, y: 0, width: input.frame.width, height: input.frame.height };
  const chain = activeChainOf(system);
  // Other code may apply a filter directly to its own texture. The whole texture is then the object.
  const fits = ({ width, height }: Size): boolean =>
    Math.abs(width - whole.width) < 1 && Math.abs(height - whole.height) < 1;
  if (!chain || !fits(chain.bounds)) return { object: whole, content: whole };

  const { bounds, container, resolution } = chain;
  const total = (length: (filter: Filter) => number): number =>
    Math.floor(chain.filters.reduce((sum, filter) => sum + (filter.enabled ? length(filter) : 0), 0));
  const origin = originOf(chain.inputTexture);
  // `generateFilteredTexture` adds no padding, but a text's texture already includes the padding of its style's filters.
  const padding = origin === 'caller' ? 0 : total((filter) => filter.padding);
  let object = grown(whole, -padding, -padding);
  let cache: Container | undefined;
  if (origin === 'object' && container && !container.destroyed) {
    // Pixi rounds the bounds outward to whole texels.
    const area = filterAreaOf(system, container)
      .scale(resolution)
      .ceil()
      .scale(1 / resolution);
    const found = { x: area.x - bounds.x, y: area.y - bounds.y, width: area.width, height: area.height };
    // If a pooled texture was passed to `generateFilteredTexture`, the container is stale and will not fit the input.
    if (contains(grown(found, padding + 1, padding + 1), whole)) {
      object = found;
      cache = cachedAncestorOf(container);
    }
  }
  const room = Math.max(padding - total(marginOf), 0);
  return { object, content: overlap(whole, grown(object, room, room)), cache };
}

function cachedAncestorOf({ parent }: Container): Container | undefined {
  if (!parent) return undefined;
  return parent.isCachedAsTexture ? parent : cachedAncestorOf(parent);
}

function contains(outer: Box, inner: Box): boolean {
  const { width, height } = overlap(outer, inner);
  return width >= inner.width && height >= inner.height;
}
