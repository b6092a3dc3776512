import {
  GATHER_FIRST_SIGMA,
  sizeOf,
  type Box,
  type GatherLevel,
  type GatherPass,
  type Pass,
} from '@gpu-blur/math/internal';
import type { Surface } from '../surface.js';
import {
  along,
  IMAGE_SPACE,
  loadingOnce,
  mapping,
  readingInput,
  type PassContext,
  type PassRunner,
} from './context.js';
import { maskArguments, strengthArguments } from './shared-arguments.js';

/** An atlas's sides are rounded up to a multiple of this, so that an animated sigma needs few sizes. */
const ATLAS_MULTIPLE = 128;

/** A gather's levels in one surface, since a shader cannot index an array of samplers. */
interface Atlas {
  surface: Surface;
  /** For each level in turn, the mapping from image space. */
  toLevel: number[];
}

function drawAtlas(levels: GatherLevel[], context: PassContext): Atlas {
  const roundUp = (length: number): number => ATLAS_MULTIPLE * Math.ceil(length / ATLAS_MULTIPLE);
  const sizes = levels.map(({ raster }) => sizeOf(raster));
  // The shelves are as wide as the first two levels. All later levels then fit on one more shelf, or nearly.
  const width = roundUp(sizes[0].width + (sizes[1]?.width ?? 0));
  const areas: Box[] = [];
  let [x, y, height] = [0, 0, 0];
  for (const size of sizes) {
    if (x + size.width > width) [x, y] = [0, height];
    areas.push({ x, y, ...size });
    x += size.width;
    height = Math.max(height, y + size.height);
  }
  const surface = context.device.pool.acquire({ width, height: roundUp(height) }, context.format);
  // The atlas is cleared, since a fetch may touch the gaps between levels, and a weight of 0 does not cancel a NaN.
  const target = loadingOnce(() => ({ surface, load: 'clear' }));
  const toLevel = levels.flatMap(({ raster }, index) => {
    const area = areas[index];
    context.drawInto(raster as Pass, () => ({ ...target(), area }));
    return mapping(IMAGE_SPACE, raster.grids, [area.x, area.y]);
  });
  return { surface, toLevel };
}

export const runGather: PassRunner<GatherPass> = (pass, target, context) => {
  const { axis, levels, sigma, saturation, reach, softReach } = pass;
  // The parts of a patchwork may gather from the same levels.
  const atlas = levels.length ? context.once(levels[0].raster, () => drawAtlas(levels, context)) : undefined;
  const { inputs } = readingInput(pass, context);
  const strength = strengthArguments(context);
  if (axis !== undefined) {
    const uniforms = { along: along(axis), sigma: sigma[axis], saturation: saturation[axis], reach };
    return context.device.draw(target(), { kernel: 'gatherLine', inputs, uniforms, strength });
  }
  context.device.draw(target(), {
    kernel: 'gather',
    constants: { LEVEL_PAIRS: pass.levelPairs, ONLY_LEVELS: pass.readsOnlyLevels },
    inputs: { ...inputs, ATLAS: atlas },
    uniforms: {
      toImage: mapping(pass.grids, IMAGE_SPACE),
      toLevel: atlas?.toLevel ?? [],
      levelVariance: levels.flatMap((level) => level.variance),
      sigma,
      saturation,
      overFirstSigma: Math.max(...sigma) / GATHER_FIRST_SIGMA,
      lastLevel: levels.length - 1,
      reach,
      softReach,
    },
    mask: maskArguments(context),
    strength,
  });
};
