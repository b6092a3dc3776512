import { checkPlainOptions } from '@gpu-blur/math/internal';
import type { EngineOptions } from '../options.js';

/** Past three sigmas lies a third of a level. */
const GLOW_SIGMAS = 3;

/** Past four lies a hundredth, so nothing shows of the place where Pixi has cut an object off. */
const MARGIN_SIGMAS = 4;

/** So that an animated sigma meets few sizes. */
const GRAIN = 8;

/** More on each side could outgrow the textures of a phone. */
const MAX_PADDING = 1024;

function roomFor(options: EngineOptions<unknown>, sigmas: number): number {
  try {
    const reach = sigmas * Math.max(...checkPlainOptions(options).sigma);
    return Math.min(GRAIN * Math.ceil(reach / GRAIN), MAX_PADDING);
  } catch {
    // Pixi asks in the middle of its bookkeeping. The error is met again when the filter is applied.
    return 0;
  }
}

export function hasShapesOrMaps({ ramp, regions, sigmaMap, mask }: EngineOptions<unknown>): boolean {
  return !!(ramp ?? regions ?? sigmaMap ?? mask);
}

/** The room that the blur needs to spread past the object. */
export function glowFor(options: EngineOptions<unknown>): number {
  return options.edge === 'transparent' ? roomFor(options, GLOW_SIGMAS) : 0;
}

/**
 * Pixi clips an object to the screen, and then pads it. Shapes and maps belong to the whole object, so their blur
 * asks for this padding to see what lies just off screen. A transparent edge sees that in the room for its glow.
 */
export function marginFor(options: EngineOptions<unknown>): number {
  const needsOne = hasShapesOrMaps(options) && (options.edge === 'mirror' || options.edge === 'clamp');
  return needsOne ? roomFor(options, MARGIN_SIGMAS) : 0;
}
