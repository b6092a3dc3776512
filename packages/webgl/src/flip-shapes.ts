import type { Ramp } from '@gpu-blur/math';
import type { Pair, Shapes } from '@gpu-blur/math/internal';

/** The same shapes on a picture that is stored bottom row first. */
export function flipShapes({ ramp, regions }: Shapes, height: number): Shapes {
  const flip = ([x, y]: Pair): Pair => [x, height - y];
  const flipRamp = (upright: Ramp): Ramp =>
    upright.type === 'radial'
      ? { ...upright, center: flip(upright.center) }
      : { ...upright, from: flip(upright.from), to: flip(upright.to) };
  return {
    ramp: ramp && flipRamp(ramp),
    regions: regions?.map((region) => ({ ...region, y: height - region.y - region.height })),
  };
}
