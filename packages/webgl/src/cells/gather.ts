import { AXES, type Axis, type GatherPass } from '@gpu-blur/math/internal';
import type { Draw } from '../gl/device.js';
import bellSource from '../passes/bell.glsl';
import { including, readingInput, type PassContext, type PassRunner } from '../passes/context.js';
import { drawAtlas, gathering, runGather, type Atlas } from '../passes/gather.js';
import { strengthLibrary } from '../passes/strength.js';
import { fixedAxis } from './fixed-axis.js';
import lineSource from './line.glsl';

/** The gathers into which one was split share its levels. A context lasts for one run of a plan. */
const atlases = new WeakMap<PassContext, Atlas>();

function gatheringAlong(axis: Axis, pass: GatherPass, context: PassContext): Draw {
  return including(strengthLibrary(context), {
    shader: `${bellSource}\n${lineSource}`,
    ...readingInput(pass, context),
    defines: fixedAxis(axis),
    uniforms: { u_bell: [pass.sigma[axis], pass.saturation[axis], pass.reach] },
  });
}

function gatheringFromLevels(pass: GatherPass, context: PassContext): Draw {
  const atlas = atlases.get(context) ?? drawAtlas(pass, context);
  atlases.set(context, atlas);
  return gathering(pass, context, atlas);
}

export const runSplitGather: PassRunner<GatherPass> = (pass, target, context) => {
  const blurredAxes = AXES.filter((axis) => pass.sigma[axis] > 0);
  if (!pass.isSplit || (!pass.levels.length && blurredAxes.length > 1))
    return runGather(pass, target, context);
  const draw = pass.levels.length
    ? gatheringFromLevels(pass, context)
    : gatheringAlong(blurredAxes[0], pass, context);
  context.device.draw(target(), draw);
};
