import { planBlur, planInCells, resultSize, type Pass, type PatchworkPass } from '@gpu-blur/math/internal';
import { RUNNERS } from '../full-kit.js';
import type { Kit } from '../kit.js';
import type { PassContext, PassRunner } from '../passes/context.js';
import { onFixedAxis } from './fixed-axis.js';
import { runSplitGather } from './gather.js';
import { meshOf } from './mesh.js';
import { withRimApart } from './rim.js';
import { drawSurvey, type Survey } from './survey.js';

/** In a smaller image the draws cost more than they save. */
const LEAST_PIXELS_IN_CELLS = 2 ** 19;

/** A context lasts for one run of a plan. */
const surveys = new WeakMap<PassContext, Survey>();

/** Lets a runner draw only in its pass's cells. */
function inCells<P extends Pass>(run: PassRunner<P>): PassRunner<P> {
  return (pass, target, context) => {
    const { cells, grids } = pass;
    if (!cells) return run(pass, target, context);
    const survey = surveys.get(context) ?? drawSurvey(context);
    surveys.set(context, survey);
    const mesh = meshOf(cells, grids, survey);
    const gain = cells.weight && { gained: context.white, lost: 1 / context.white }[cells.weight];
    const narrowed: typeof target = () => {
      const whole = target();
      if (cells.margin && !whole.rect) context.device.discard(whole.surface);
      return { ...whole, mesh, defines: { ...whole.defines, IN_CELLS: true, GAIN: gain } };
    };
    run(pass, narrowed, cells.weight ? { ...context, mask: undefined } : context);
  };
}

/** Draws the parts' inputs first, since a tile GPU stores and loads a target each time that it is left. */
const runParts: PassRunner<PatchworkPass> = (pass, target, context) => {
  for (const part of pass.parts) if (part.cells && 'input' in part) context.surfaceOf(part.input);
  RUNNERS.patchwork(pass, target, context);
};

/** For frame after frame. It does less, most of all under a map or a ramp, by more shaders than one blur would repay. */
export const FRAME_KIT: Kit = {
  plan(stored, options) {
    const { width, height } = resultSize(options, stored.framing?.crop ?? stored);
    return width * height < LEAST_PIXELS_IN_CELLS ? planBlur(stored, options) : planInCells(stored, options);
  },
  runners: {
    ...RUNNERS,
    convert: inCells(RUNNERS.convert),
    taps: inCells(withRimApart(RUNNERS.taps)),
    gauss: inCells(withRimApart(onFixedAxis(RUNNERS.gauss), RUNNERS.gauss)),
    spline: inCells(onFixedAxis(RUNNERS.spline)),
    graded: onFixedAxis(RUNNERS.graded),
    gather: inCells(runSplitGather),
    patchwork: runParts,
    composite: inCells(RUNNERS.composite),
  },
};
