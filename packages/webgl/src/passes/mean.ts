import type { Size } from '@gpu-blur/math';
import { meanSideWeight, surroundingsOf, type MeanPass } from '@gpu-blur/math/internal';
import { readingInput, type PassRunner } from './context.js';
import exactSource from './exact.glsl';
import { convertingColours, FINEST_SCALE } from './fixed-point.js';
import shader from './mean.glsl';

export const runMean: PassRunner<MeanPass> = (pass, target, context) => {
  const { device } = context;
  const { iterations, gutter } = pass;
  const withGutter = ({ width, height }: Size): Size => ({
    width: width + 2 * gutter[0],
    height: height + 2 * gutter[1],
  });
  const padded = withGutter(context.size);
  const windows = pass.windows
    ?.map((window) => surroundingsOf(pass, window))
    .map((part) => ({ ...part, ...withGutter(part) }));
  const source = readingInput(pass, context).inputs.SOURCE;
  let [current, next] = [0, 1].map(() => device.pool.acquire(padded, 'uint'));

  device.draw(
    { surface: current, windows },
    convertingColours(source, FINEST_SCALE, [-gutter[0], -gutter[1]], context),
  );
  for (let iteration = 0; iteration < Math.max(...iterations); iteration++) {
    const uniforms = {
      u_side: iterations.map((count) => meanSideWeight(count, iteration)),
      u_last: [padded.width - 1, padded.height - 1],
    };
    const defines = { REPEAT: pass.edges[0] === 'repeat', FLOAT_BITS: context.unbounded };
    device.draw(
      { surface: next, windows },
      { shader: `${exactSource}\n${shader}`, inputs: { SOURCE: { surface: current } }, defines, uniforms },
    );
    [current, next] = [next, current];
  }
  device.draw(target(), convertingColours({ surface: current }, FINEST_SCALE, gutter, context));
  device.pool.release(current, next);
};
