import { inputsOf, resultOf, sizeOf, type Layer, type Pass } from '@gpu-blur/math/internal';
import type { Target } from './gl/device.js';
import type { Surface } from './gl/surface.js';
import type { LayerCache } from './layer-cache.js';
import type { PassContext, PassRunner } from './passes/context.js';
import type { Runners } from './kit.js';

export interface PlanSetting extends Omit<PassContext, 'size' | 'surfaceOf' | 'drawLayer'> {
  runners: Partial<Runners>;
  source: Surface;
  cache?: LayerCache;
  /** Begins the key of each layer in the cache. */
  sourceKey: string;
}

/** Draws the plan's last pass into `target`, and before it only those layers that the cache lacks. */
export function runPlan(setting: PlanSetting, target: Target): void {
  const { device, plan, source, cache, sourceKey } = setting;
  const surfaces = new Map<Layer, Surface>();
  const readers = new Map<Layer, number>();
  const keyOf = (layer: Layer): string | undefined =>
    cache && layer.kind !== 'source' && layer.reuseKey ? sourceKey + layer.reuseKey : undefined;
  for (const input of plan.passes.flatMap(inputsOf)) readers.set(input, (readers.get(input) ?? 0) + 1);
  cache?.keepOnlyChainOf(plan.passes.map(keyOf).filter(Boolean).at(-1) ?? sourceKey);

  /** The target is asked for only once the inputs are drawn, so that few surfaces are out at a time. */
  function run(pass: Pass, getTarget: () => Target): void {
    (setting.runners[pass.kind] as PassRunner<Pass>)(
      pass,
      () => ({ ...getTarget(), windows: pass.windows }),
      context,
    );
    for (const input of inputsOf(pass)) {
      readers.set(input, (readers.get(input) ?? 0) - 1);
      const surface = surfaces.get(input);
      if (surface && readers.get(input) === 0 && !keyOf(input)) device.pool.release(surface);
    }
  }

  const context: PassContext = {
    ...setting,
    size: sizeOf(plan.source),
    drawLayer: (layer, into) => run(layer, () => into),
    surfaceOf(layer) {
      if (layer.kind === 'source') return source;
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
  context.drawLayer(resultOf(plan), target);
}
