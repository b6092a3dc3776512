import { isFine, type Axis, type Pass } from '@gpu-blur/math/internal';
import type { Defines } from '../gl/device.js';
import { along, type PassRunner } from '../passes/context.js';

/** Writes an axis into a shader, which then works out only one coordinate from fetch to fetch. */
export function fixedAxis(axis: Axis): Defines {
  return { FIXED_AXIS: String(along(axis)) };
}

/** Gives a runner a shader for each axis. */
export function onFixedAxis<P extends Pass & { axis: Axis }>(run: PassRunner<P>): PassRunner<P> {
  return (pass, target, context) => {
    const fixed: typeof target = () => {
      const given = target();
      return { ...given, defines: { ...given.defines, ...fixedAxis(pass.axis) } };
    };
    run(pass, isFine(pass) ? fixed : target, context);
  };
}
