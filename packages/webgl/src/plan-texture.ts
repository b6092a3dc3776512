import { placeShapes, type Box, type CheckedOptions, type Plan } from '@gpu-blur/math/internal';
import { FRAME_KIT } from './cells/kit.js';
import { flipShapes } from './flip-shapes.js';
import type { TextureInput } from './renderer.js';

/** For engines that pool their textures, and pad what they filter. */
export interface PooledInput extends TextureInput {
  /** The part to blur, by default all. Shapes and the result start at its corner. */
  used?: Box;
  /** Where the maps lie in it. By default all over the texture. */
  mapBox?: Box;
}

export function planTexture(input: PooledInput, options: CheckedOptions, keeps32Bits: boolean): Plan {
  const { width, height, used: crop = { x: 0, y: 0, width, height }, mapBox } = input;
  const deep = input.linear || (keeps32Bits && options.light === 'gamma');
  const plan = FRAME_KIT.plan(
    { width, height, opaque: input.opaque === true, deep, framing: { crop, area: { ...crop, x: 0, y: 0 } } },
    {
      ...options,
      ...(input.flipY && flipShapes(placeShapes(options, crop), crop.height)),
    },
  );
  return mapBox ? { ...plan, mapBox } : plan;
}
