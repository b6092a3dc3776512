import { checkPlainOptions } from '@gpu-blur/math/internal';
import type { EngineOptions } from '../options.js';

/** Past three sigmas lies a third of a level. */
const GLOW_SIGMAS = 3;

/** So that an animated sigma meets few sizes. */
const GRAIN = 8;

/** More on each side could outgrow the textures of a phone. */
const MAX_PADDING = 1024;

/** The room that the blur needs around the object. */
export function paddingFor(options: EngineOptions<unknown>): number {
  try {
    const { sigma, edge } = checkPlainOptions(options);
    const reach = edge === 'transparent' ? GLOW_SIGMAS * Math.max(...sigma) : 0;
    return Math.min(GRAIN * Math.ceil(reach / GRAIN), MAX_PADDING);
  } catch {
    // Pixi asks in the middle of its bookkeeping. The error is met again when the filter is applied.
    return 0;
  }
}
