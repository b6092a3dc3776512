import { GATHER_FIRST_SIGMA, sizeOf, type GatherPass, type Pass } from '@gpu-blur/math/internal';
import type { Draw } from '../gl/device.js';
import type { Surface } from '../gl/surface.js';
import bellSource from './bell.glsl';
import {
  including,
  mapping,
  IMAGE_SPACE,
  readingInput,
  type PassContext,
  type PassRunner,
} from './context.js';
import shader from './gather.glsl';
import { maskLibrary } from './mask.js';
import { strengthLibrary } from './strength.js';

/** Atlas sides are rounded up to this, so that a changing sigma meets few sizes. */
const ATLAS_GRAIN = 128;

/** A gather's levels in one surface, since a shader cannot index an array of samplers. */
export interface Atlas {
  surface: Surface;
  /** For each level, the scale and offset from image space. */
  toLevel: number[];
}

export function drawAtlas({ levels }: GatherPass, context: PassContext): Atlas {
  const roundUp = (length: number): number => ATLAS_GRAIN * Math.ceil(length / ATLAS_GRAIN);
  const sizes = levels.map(({ raster }) => sizeOf(raster));
  // Shelves as wide as the first two levels: all later ones then fit on one more, or nearly.
  const width = roundUp(sizes[0].width + (sizes[1]?.width ?? 0));
  let [x, y, height] = [0, 0, 0];
  const rects = sizes.map((size) => {
    if (x + size.width > width) [x, y] = [0, height];
    height = Math.max(height, y + size.height);
    return [x, y, (x += size.width), y + size.height] as const;
  });
  const atlas = context.device.pool.acquire({ width, height: roundUp(height) }, context.format);
  // Cleared, since a fetch of no weight may still touch the gaps between the levels.
  context.device.clear(atlas);
  const toLevel = levels.flatMap(({ raster }, index) => {
    const [left, top] = rects[index];
    context.drawInto(raster as Pass, { surface: atlas, rect: rects[index], origin: [left, top] });
    const [scaleX, scaleY, offsetX, offsetY] = mapping(IMAGE_SPACE, raster.grids);
    return [scaleX, scaleY, offsetX + left, offsetY + top];
  });
  return { surface: atlas, toLevel };
}

export function gathering(pass: GatherPass, context: PassContext, atlas?: Atlas): Draw {
  return including(including(strengthLibrary(context), maskLibrary(context)), {
    shader: `${bellSource}\n${shader}`,
    inputs: { ...readingInput(pass, context).inputs, ATLAS: atlas },
    defines: { LEVEL_PAIRS: pass.levelPairs, ONLY_LEVELS: pass.readsOnlyLevels },
    uniforms: {
      u_toImage: mapping(pass.grids, IMAGE_SPACE),
      u_toLevel: atlas?.toLevel ?? [],
      u_levelVariance: pass.levels.flatMap((level) => level.variance),
      u_sigma: pass.sigma,
      u_saturation: pass.saturation,
      u_choice: [
        Math.max(...pass.sigma) / GATHER_FIRST_SIGMA,
        pass.levels.length - 1,
        pass.reach,
        pass.softReach,
      ],
    },
  });
}

export const runGather: PassRunner<GatherPass> = (pass, target, context) => {
  const atlas = pass.levels.length ? drawAtlas(pass, context) : undefined;
  const draw = gathering(pass, context, atlas);
  context.device.draw(target(), draw);
  if (atlas) context.device.pool.release(atlas.surface);
};
