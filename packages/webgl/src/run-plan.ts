import { inputsOf, type Layer, type Pass, type Plan } from '@gpu-blur/math/internal';
import type { Draw, Target } from './gl/device.js';
import type { Surface } from './gl/surface.js';
import type { LayerCache } from './layer-cache.js';
import { runBox } from './passes/box.js';
import { sizeOf, type PassContext, type PassRunner } from './passes/context.js';
import { runGather } from './passes/gather.js';
import { runGauss } from './passes/gauss.js';
import { runMean } from './passes/mean.js';
import { runMipBlend } from './passes/mip-blend.js';
import { runSpline } from './passes/spline.js';
import { runTaps } from './passes/taps.js';

const RUNNERS: { [Kind in Pass['kind']]: PassRunner<Extract<Pass, { kind: Kind }>> } = {
  taps: runTaps,
  gauss: runGauss,
  spline: runSpline,
  'mip-blend': runMipBlend,
  gather: runGather,
  box: runBox,
  mean: runMean,
};

export interface PlanSetting extends Pick<PassContext, 'device' | 'size' | 'format' | 'white' | 'strength'> {
  /** The plan's source: a surface that is ready, or the draw that makes one. */
  source: Surface | Draw;
  cache?: LayerCache;
  /** Tells apart the forms in which the same picture can be the source. */
  sourceKey: string;
}

/** Draws the plan's last pass into `target`, and before it only those layers that the cache lacks. */
export function runPlan(plan: Plan, target: Target, setting: PlanSetting): void {
  const { device, source, cache, sourceKey } = setting;
  const surfaces = new Map<Layer, Surface>();
  const readers = new Map<Layer, number>();
  const keyOf = (layer: Layer): string | undefined =>
    layer.kind === 'source'
      ? `${sourceKey};`
      : layer.kind === 'taps' && layer.pyramidKey
        ? `${sourceKey};${layer.pyramidKey}`
        : undefined;
  for (const input of plan.passes.flatMap(inputsOf)) readers.set(input, (readers.get(input) ?? 0) + 1);
  cache?.keepOnlyChainOf(plan.passes.map(keyOf).filter(Boolean).at(-1) ?? `${sourceKey};`);

  /** The target is asked for only once the inputs are drawn, so that few surfaces are out at a time. */
  function run(layer: Layer, getTarget: () => Target): void {
    if (layer.kind === 'source') return device.draw(getTarget(), source as Draw);
    (RUNNERS[layer.kind] as PassRunner<Pass>)(layer, getTarget, context);
    for (const input of inputsOf(layer)) {
      readers.set(input, (readers.get(input) ?? 0) - 1);
      const surface = surfaces.get(input);
      if (surface && readers.get(input) === 0 && !(cache && keyOf(input))) device.pool.release(surface);
    }
  }

  const context: PassContext = {
    ...setting,
    drawLayer: (layer, into) => run(layer, () => into),
    surfaceOf(layer) {
      if (layer.kind === 'source' && 'format' in source) return source;
      const key = keyOf(layer);
      let surface = surfaces.get(layer) ?? (key ? cache?.get(key) : undefined);
      if (surface) return surface;
      const acquire = (): Surface => (surface ??= device.pool.acquire(sizeOf(layer), setting.format));
      run(layer, () => ({ surface: acquire() }));
      surfaces.set(layer, acquire());
      if (key && !device.programs.skipping) cache?.set(key, acquire());
      return acquire();
    },
  };
  context.drawLayer(plan.passes[plan.passes.length - 1], target);
}
