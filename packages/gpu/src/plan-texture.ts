import type { Size } from '@gpu-blur/math';
import {
  placeShapes,
  planBlur,
  transformEffect,
  transformShapes,
  type Box,
  type CheckedOptions,
  type EffectPlanner,
  type Optimisation,
  type Plan,
} from '@gpu-blur/math/internal';

/** For engines that pool their textures, and pad what they filter. */
export interface TexturePart {
  /** The part to blur, by default all. Shapes and the result start at its corner. */
  used?: Box;
  /** Where the sigma map, the mask and an effect lie. By default they cover the texture. */
  mapBox?: Box;
}

/** What a renderer's caller says about a texture. */
interface TextureFacts extends Size, TexturePart {
  flipY?: boolean;
  opaque?: boolean;
  linear?: boolean;
}

export function planTexture(
  input: TextureFacts,
  options: CheckedOptions,
  keeps32Bits: boolean,
  planEffect: EffectPlanner,
  optimise?: Optimisation,
): Plan {
  const { width, height, used: crop = { x: 0, y: 0, width, height }, mapBox } = input;
  const highPrecision = input.linear || (keeps32Bits && options.light === 'gamma');
  const framing = { crop, area: { ...crop, x: 0, y: 0 } };
  const stored = { width, height, opaque: input.opaque === true, highPrecision, framing };
  const placed = {
    ...options,
    ...(mapBox && transformEffect(options, mapBox, { scale: [1, 1], offset: [mapBox.x, mapBox.y] })),
  };
  const flip = { scale: [1, -1], offset: [0, crop.height] } as const;
  const flipped = input.flipY && {
    ...transformShapes(placeShapes(options, crop), flip),
    ...transformEffect(placed, crop, flip),
  };
  const plan = planBlur(stored, { ...placed, ...flipped }, 'gpu', optimise, planEffect);
  return mapBox ? { ...plan, mapBox } : plan;
}
