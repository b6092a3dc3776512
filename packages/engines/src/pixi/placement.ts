// Pixi tells a filter nothing of where its object lies in the input, so this works that out as Pixi did.
import { grown, overlap, type Box } from '@gpu-blur/math/internal';
import type { Container, Filter, FilterSystem, Texture } from 'pixi.js';
import { activeChainOf, filterAreaOf, originOf } from './internals.js';

/** Boxes in a filter's input, in CSS pixels. */
export interface Placement {
  /** What shapes and maps lie over. It may reach far past the input. */
  object: Box;
  /** The input without the margins, which only hold what lies just off screen. An edge mode starts at its sides. */
  content: Box;
  /** The ancestor that is cached as a texture, if there is one. */
  cache?: Container;
}

/** `marginOf` says how much of a filter's padding is such a margin. */
export function placementIn(
  system: FilterSystem,
  input: Texture,
  marginOf: (filter: Filter) => number,
): Placement {
  const whole = { x: 0, y: 0, width: input.frame.width, height: input.frame.height };
  const chain = activeChainOf(system);
  // Other code may apply a filter to a texture of its own, which is then the object.
  if (
    !chain ||
    Math.abs(chain.bounds.width - whole.width) >= 1 ||
    Math.abs(chain.bounds.height - whole.height) >= 1
  )
    return { object: whole, content: whole };

  const { bounds, container, resolution } = chain;
  const total = (length: (filter: Filter) => number): number =>
    Math.floor(chain.filters.reduce((sum, filter) => sum + (filter.enabled ? length(filter) : 0), 0));
  const origin = originOf(chain.inputTexture);
  // generateFilteredTexture adds no padding, but a text has drawn that of its style's filters into its texture.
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
    // A pooled texture may also have been given to generateFilteredTexture, and then the container is another chain's.
    if (holds(grown(found, padding + 1, padding + 1), whole)) {
      object = found;
      cache = cacheAround(container);
    }
  }
  const room = Math.max(padding - total(marginOf), 0);
  return { object, content: overlap(whole, grown(object, room, room)), cache };
}

function cacheAround({ parent }: Container): Container | undefined {
  return parent && !parent.isCachedAsTexture ? cacheAround(parent) : (parent ?? undefined);
}

function holds(outer: Box, inner: Box): boolean {
  const { width, height } = overlap(outer, inner);
  return width >= inner.width && height >= inner.height;
}
