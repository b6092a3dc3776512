import { checkPlainOptions } from '@gpu-blur/math/internal';
import type { EngineOptions } from '../options.js';

/** The Gaussian's tail past three sigmas amounts to a third of an 8-bit level. */
const GLOW_SIGMAS = 3;

/** The tail past four sigmas is a hundredth of a level, so the line where Pixi clipped the object does not show. */
const MARGIN_SIGMAS = 4;

/** Padding is rounded up to a multiple of this, so that an animated sigma needs few texture sizes. */
const PADDING_STEP = 8;

/** More padding on each side could exceed a phone's texture size limit. */
const MAX_PADDING = 1024;

function paddingFor(options: EngineOptions<unknown>, sigmas: number): number {
  try {
    const { sigma, method } = checkPlainOptions(options);
    // A block may begin at the object's last pixel, and is about 3.5 sigmas wide.
    const reach = (method === 'pixelate' ? MARGIN_SIGMAS : sigmas) * Math.max(...sigma);
    return Math.min(PADDING_STEP * Math.ceil(reach / PADDING_STEP), MAX_PADDING);
  } catch {
    // Throwing here would interrupt Pixi's bookkeeping. `apply` throws the same error later.
    return 0;
  }
}

export function hasShapesOrMaps({ ramp, regions, sigmaMap, mask }: EngineOptions<unknown>): boolean {
  return !!(ramp ?? regions ?? sigmaMap ?? mask);
}

/** The padding that the blur needs to spread past the object. */
export function glowFor(options: EngineOptions<unknown>): number {
  return options.edge === 'transparent' ? paddingFor(options, GLOW_SIGMAS) : 0;
}

/**
 * Extra padding that brings in the pixels just off screen. Pixi clips an object to the screen before padding it, but
 * shapes and maps belong to the whole object. With a transparent edge, `glowFor` already covers those pixels.
 */
export function marginFor(options: EngineOptions<unknown>): number {
  const needsOne = hasShapesOrMaps(options) && (options.edge === 'mirror' || options.edge === 'clamp');
  return needsOne ? paddingFor(options, MARGIN_SIGMAS) : 0;
}
