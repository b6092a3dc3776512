// The element loads this module on demand, so nothing that internal.ts leads to may import more than its type.
import type { EffectKernelName, Effects } from '@gpu-blur/gpu';
import { EFFECTS } from '@gpu-blur/gpu/internal/effects/effects.js';
import blocks from './kernels/effects/blocks.glsl';
import disc from './kernels/effects/disc.glsl';
import highlights from './kernels/effects/highlights.glsl';
import radial from './kernels/effects/radial.glsl';
import slant from './kernels/effects/slant.glsl';
import exact from './kernels/integers/exact.glsl';

export interface GlEffects extends Effects {
  sources: Record<EffectKernelName, string[]>;
}

export const GL_EFFECTS: GlEffects = {
  ...EFFECTS,
  sources: {
    slant: [slant],
    disc: [exact, disc],
    highlights: [highlights],
    radial: [radial],
    blocks: [blocks],
  },
};
