import type { GaussPass, TapsPass } from '@gpu-blur/math/internal';
import type { PassRunner } from '../passes/context.js';

/** Draws the inside of a split pass by a shader that knows no edge modes. `run` also draws what is not split. */
export function withRimApart<P extends TapsPass | GaussPass>(
  run: PassRunner<P>,
  runRim = run,
): PassRunner<P> {
  return (pass, target, context) => {
    const { input, split } = pass;
    if (!split) return run(pass, target, context);
    // The mode that a sampler applies alone: see `viewOf`.
    const edge = input.kind === 'source' && !context.plan.cropped ? 'mirror' : 'clamp';
    const inside: typeof target = () => {
      const whole = target();
      if (!whole.rect) context.device.discard(whole.surface);
      return { ...whole, windows: [split.inside] };
    };
    run({ ...pass, edges: [edge, edge], fold: undefined }, inside, context);
    runRim(pass, () => ({ ...target(), windows: split.rim }), context);
  };
}
