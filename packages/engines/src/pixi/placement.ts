// Pixi tells a filter nothing of where its object lies in the input, so this watches Pixi work that out.
import type { Box, CheckedOptions } from '@gpu-blur/math/internal';
import { RendererType, type Bounds, type Filter, type FilterSystem, type Texture } from 'pixi.js';
import { cropToTarget } from './crop.js';
import { activeChainOf, isTextureOfText, onChainBounds, type FilterChain } from './internals.js';

const blurs = /* @__PURE__ */ new WeakMap<Filter, () => CheckedOptions | undefined>();
const objectBounds = /* @__PURE__ */ new WeakMap<FilterChain, Bounds | undefined>();
let isWatching = false;

/** Starts to follow a blur's object. `croppableOptions` returns nothing while the blur must not be cropped. */
export function watchPlacement(blur: Filter, croppableOptions: () => CheckedOptions | undefined): void {
  blurs.set(blur, croppableOptions);
  if (isWatching) return;
  isWatching = true;
  onChainBounds((renderer, chain, object) => {
    // Pixi rounds the bounds outward to whole texels.
    objectBounds.set(
      chain,
      object
        ?.scale(chain.resolution)
        .ceil()
        .scale(1 / chain.resolution),
    );
    if (object && renderer.type === RendererType.WEBGL)
      cropToTarget(renderer, chain, (filter) => blurs.get(filter)?.());
  });
}

/** Where the object lies in a filter's input, in CSS pixels. It may reach far past the input. */
export function objectIn(system: FilterSystem, input: Texture): Box {
  const { width, height } = input.frame;
  const inset = (by: number): Box => ({ x: by, y: by, width: width - 2 * by, height: height - 2 * by });
  const chain = activeChainOf(system);
  // Other code may apply a filter to a texture of its own, which is then the object.
  if (!chain || Math.abs(chain.bounds.width - width) >= 1 || Math.abs(chain.bounds.height - height) >= 1)
    return inset(0);

  const object = objectBounds.get(chain);
  if (object) {
    const { x, y } = chain.bounds;
    return { x: object.x - x, y: object.y - y, width: object.width, height: object.height };
  }
  // generateFilteredTexture adds no padding, but a text has drawn that of its style's filters into its texture.
  const isText = isTextureOfText(chain.inputTexture);
  return inset(isText ? chain.filters.reduce((sum, { padding }) => sum + padding, 0) : 0);
}
