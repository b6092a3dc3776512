import type { PatchworkPass } from '@gpu-blur/math/internal';
import type { PassRunner } from './context.js';

export const runPatchwork: PassRunner<PatchworkPass> = ({ parts }, target, context) => {
  // A tile GPU stores and reloads a target at each switch of target, so a survey's parts draw their inputs first.
  for (const part of parts) if (part.cells && 'input' in part) context.surfaceOf(part.input);
  for (const part of parts) if (part.windows?.length !== 0) context.drawInto(part, target);
};
