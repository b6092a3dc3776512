import { checkPlainOptions, type CheckedOptions } from '@gpu-blur/math/internal';
import type { EngineOptions } from '../options.js';

/** Past three sigmas lies a third of a level. */
const GLOW_SIGMAS = 3;

/** So that an animated sigma meets few sizes. */
const GRAIN = 8;

/** More on each side could outgrow the textures of a phone. */
const MAX_PADDING = 1024;

/** Undefined for bad options: Pixi asks in the middle of its bookkeeping, and the error is met again in `apply`. */
export function checkQuietly(options: EngineOptions<unknown>): CheckedOptions | undefined {
  try {
    return checkPlainOptions(options);
  } catch {
    return undefined;
  }
}

/** The room that the blur needs around the object. */
export function paddingFor(options: EngineOptions<unknown>): number {
  const checked = checkQuietly(options);
  const reach = checked?.edge === 'transparent' ? GLOW_SIGMAS * Math.max(...checked.sigma) : 0;
  return Math.min(GRAIN * Math.ceil(reach / GRAIN), MAX_PADDING);
}
