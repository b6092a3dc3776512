import type { Size } from '@gpu-blur/math';
import { meanSideWeight, perAxis, surroundingsOf, type MeanPass } from '@gpu-blur/math/internal';
import { readingInput, type PassRunner } from './context.js';
import { copyingIntegers, FINEST_SCALE } from './fixed-point.js';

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
  const load = windows ? 'keep' : 'discard';

  device.draw(
    { surface: current, windows, load },
    copyingIntegers(source, [-gutter[0], -gutter[1]], FINEST_SCALE, context),
  );
  for (let iteration = 0; iteration < Math.max(...iterations); iteration++) {
    const side = perAxis((axis) => meanSideWeight(iterations[axis], iteration));
    device.draw(
      { surface: next, windows, load },
      {
        kernel: 'mean',
        constants: { REPEAT: pass.edges[0] === 'repeat', FLOAT_BITS: context.unbounded },
        inputs: { SOURCE: { surface: current } },
        uniforms: { side, last: [padded.width - 1, padded.height - 1] },
      },
    );
    [current, next] = [next, current];
  }
  device.draw(target(), copyingIntegers({ surface: current }, gutter, FINEST_SCALE, context));
  device.pool.release(current, next);
};
