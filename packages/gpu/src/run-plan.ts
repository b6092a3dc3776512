import { inputsOf, resultOf, sizeOf, type Pass, type Raster } from '@gpu-blur/math/internal';
import type { OutputTarget, Target } from './device.js';
import type { Rasters } from './raster-cache.js';
import { runBox } from './runners/box.js';
import { runComposite } from './runners/composite.js';
import { loadingOnce, type NextTarget, type PassContext, type PassRunner } from './runners/context.js';
import { runConvert } from './runners/convert.js';
import { runGather } from './runners/gather.js';
import { runGauss } from './runners/gauss.js';
import { runGraded } from './runners/graded.js';
import { runMean } from './runners/mean.js';
import { runMipBlend } from './runners/mip-blend.js';
import { runPatchwork } from './runners/patchwork.js';
import { runSpline } from './runners/spline.js';
import { runTaps } from './runners/taps.js';
import type { Surface } from './surface.js';
import { selectCells } from './survey/selection.js';

const RUNNERS: { [Kind in Pass['kind']]: PassRunner<Extract<Pass, { kind: Kind }>> } = {
  convert: runConvert,
  taps: runTaps,
  gauss: runGauss,
  spline: runSpline,
  'mip-blend': runMipBlend,
  gather: runGather,
  graded: runGraded,
  patchwork: runPatchwork,
  box: runBox,
  mean: runMean,
  composite: runComposite,
  effect(pass, target, context) {
    if (!context.effects) throw new RangeError('The runner of effects was not passed in.');
    context.effects.run(pass, target, context);
  },
};

export interface PlanRun extends Omit<PassContext, 'size' | 'surfaceOf' | 'drawInto' | 'once'> {
  source: Surface;
  cache?: Rasters;
  /** The prefix of every cache key. */
  sourceKey: string;
}

/** Draws the plan's last pass into `output`, and before it only those rasters that the cache lacks. */
export function runPlan(run: PlanRun, output: OutputTarget): void {
  const { device, plan, source, cache, sourceKey } = run;
  const surfaces = new Map<Raster, Surface>();
  const shared = new Map<object, unknown>();
  const readersLeft = new Map<Raster, number>();
  for (const input of plan.passes.flatMap(inputsOf))
    readersLeft.set(input, (readersLeft.get(input) ?? 0) + 1);
  const keyOf = (raster: Raster): string | undefined =>
    cache && raster.kind !== 'source' && raster.reuseKey ? sourceKey + raster.reuseKey : undefined;
  cache?.keepOnlyChainOf(plan.passes.map(keyOf).filter(Boolean).at(-1) ?? sourceKey);

  function drawInto(pass: Pass, target: NextTarget): void {
    const selection = pass.cells && selectCells(pass.cells, pass.grids, context);
    const narrowed = (): Target => {
      const whole = target();
      return {
        ...whole,
        windows: pass.windows,
        cells: selection?.cells,
        constants: { ...whole.constants, ...selection?.constants },
      };
    };
    // A shortcut that reads only background has no need of the mask.
    const ownContext = pass.cells?.weight ? { ...context, mask: undefined } : context;
    (RUNNERS[pass.kind] as PassRunner<Pass>)(pass, narrowed, ownContext);
    for (const input of inputsOf(pass)) {
      readersLeft.set(input, (readersLeft.get(input) ?? 0) - 1);
      const surface = surfaces.get(input);
      if (surface && readersLeft.get(input) === 0 && !keyOf(input)) device.pool.release(surface);
    }
  }

  function surfaceOf(raster: Raster): Surface {
    if (raster.kind === 'source') return source;
    const key = keyOf(raster);
    const known = surfaces.get(raster) ?? (key ? cache?.get(key) : undefined);
    if (known) return known;
    // Discarding a whole surface would cost more than a few small windows do.
    const load = raster.windows ? 'keep' : 'discard';
    const acquire = (): Surface => device.pool.acquire(sizeOf(raster), run.format);
    const target = loadingOnce(() => ({ surface: acquire(), load }));
    drawInto(raster, target);
    const { surface } = target();
    surfaces.set(raster, surface);
    if (key && !device.hasSkippedDraw) cache?.set(key, surface);
    return surface;
  }

  function once<T>(key: object, make: () => T): T {
    if (!shared.has(key)) shared.set(key, make());
    return shared.get(key) as T;
  }

  const context: PassContext = { ...run, size: sizeOf(plan.source), surfaceOf, drawInto, once };
  const outputTarget = loadingOnce(() => ({ ...output, load: 'discard' }));
  drawInto(resultOf(plan), outputTarget);
}
