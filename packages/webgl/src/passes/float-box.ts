import type { BoxPass } from '@gpu-blur/math/internal';
import { drawBoxes, type DrawBox } from './box.js';
import type { PassRunner } from './context.js';
import { converting } from './fixed-point.js';
import shader from './float-box.glsl';

const floatBox: DrawBox = (strip, means, { from, to, radius, box }) => {
  // No block in a window is longer than the window.
  strip.buildPyramid(from, { floatBits: true, longestBlock: 2 * radius + 1 });
  const draw = { ...box, shader, inputs: { PYRAMID: { surface: strip.pyramid } } };
  strip.device.draw(strip.part(means, to), strip.alongLines(from, draw));
  strip.device.draw(strip.part(strip.pyramid, to), converting({ surface: means }, 1, [0, 0]));
};

/** For a context that is `unbounded`. */
export const runFloatBox: PassRunner<BoxPass> = (pass, target, context) =>
  drawBoxes(pass, target, context, floatBox);
