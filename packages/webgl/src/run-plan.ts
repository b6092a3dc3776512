import { inputsOf, resultOf, sizeOf, type Raster, type Pass } from '@gpu-blur/math/internal';
import type { Target } from './gl/device.js';
import type { Surface } from './gl/surface.js';
import type { RasterCache } from './layer-cache.js';
import type { PassContext, PassRunner } from './passes/context.js';
import type { Runners } from './kit.js';

export interface PlanSetting extends Omit<PassContext, 'size' | 'surfaceOf' | 'drawInto'> {
  runners: Partial<Runners>;
  source: Surface;
  cache?: RasterCache;
  /** Begins the key of each raster in the cache. */
  sourceKey: string;
}

/** Draws the plan's last pass into `target`, and before it only those rasters that the cache lacks. */
export function runPlan(setting: PlanSetting, target: Target): void {
  const { device, plan, source, cache, sourceKey } = setting;
  const surfaces = new Map<Raster, Surface>();
  const readers = new Map<Raster, number>();
  const keyOf = (raster: Raster): string | undefined =>
    cache && raster.kind !== 'source' && raster.reuseKey ? sourceKey + raster.reuseKey : undefined;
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
    drawInto: (raster, into) => run(raster, () => into),
    surfaceOf(raster) {
      if (raster.kind === 'source') return source;
      const key = keyOf(raster);
      let surface = surfaces.get(raster) ?? (key ? cache?.get(key) : undefined);
      if (surface) return surface;
      const acquire = (): Surface => (surface ??= device.pool.acquire(sizeOf(raster), setting.format));
      run(raster, () => ({ surface: acquire() }));
      surfaces.set(raster, acquire());
      if (key && !device.programs.skipping) cache?.set(key, acquire());
      return acquire();
    },
  };
  context.drawInto(resultOf(plan), target);
}
