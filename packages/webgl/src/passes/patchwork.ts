import type { PatchworkPass } from '@gpu-blur/math/internal';
import type { PassRunner } from './context.js';

export const runPatchwork: PassRunner<PatchworkPass> = ({ parts }, target, context) => {
  const needed = parts.filter(({ windows }) => windows?.length !== 0);
  const whole = target();
  if (!whole.windows) context.device.discard(whole.surface);
  for (const part of needed) context.drawInto(part, whole);
};
