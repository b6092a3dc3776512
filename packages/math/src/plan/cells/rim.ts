// Fading and folding cost arithmetic at every fetch, but only a raster's rim needs them.
import { areaOf } from '../../boxes.js';
import type { Axis, Size } from '../../types.js';
import { centreOf } from '../axis-weights.js';
import type { Plan } from '../plan.js';
import { perAxis, sizeOf, type GaussPass, type Raster, type RimSplit, type TapsPass } from '../passes.js';
import { fetchReach } from '../windows.js';

/** In pixels². A coarser raster has too few texels to repay a shader more. */
const LARGEST_FINE_TEXEL = 12;

export function isFine({ grids }: Raster): boolean {
  return grids[0].step * grids[1].step <= LARGEST_FINE_TEXEL;
}

/** The texels along one axis for which the edge mode makes no difference. `end` is the first one past them. */
function insideAlong(pass: TapsPass | GaussPass, axis: Axis, image: Size): { start: number; end: number } {
  const grid = pass.grids[axis];
  if (pass.kind === 'gauss' && pass.axis !== axis) return { start: 0, end: grid.size };
  // A filtered fetch reads half a texel further.
  const reach = (fetchReach(pass, pass.input, axis) + 0.5) * pass.input.grids[axis].step;
  const texelAt = (position: number): number => (position - centreOf(grid, 0)) / grid.step;
  const length = axis ? image.height : image.width;
  return {
    start: Math.max(Math.ceil(texelAt(reach)), 0),
    end: Math.min(Math.floor(texelAt(length - reach)) + 1, grid.size),
  };
}

function splitAtRim(pass: TapsPass | GaussPass, image: Size): RimSplit | undefined {
  const [columns, rows] = perAxis((axis) => insideAlong(pass, axis, image));
  const inside = {
    x: columns.start,
    y: rows.start,
    width: columns.end - columns.start,
    height: rows.end - rows.start,
  };
  const { width, height } = sizeOf(pass);
  const sides = [
    { x: 0, y: 0, width, height: rows.start },
    { x: 0, y: rows.end, width, height: height - rows.end },
    { ...inside, x: 0, width: columns.start },
    { ...inside, x: columns.end, width: width - columns.end },
  ];
  return areaOf(inside) ? { inside, rim: sides.filter(areaOf) } : undefined;
}

/** Splits the passes that fade and that write all of a fine raster. */
export function splitAtRims({ passes, source }: Plan): void {
  for (const pass of passes) {
    if (pass.kind !== 'taps' && pass.kind !== 'gauss') continue;
    if (isFine(pass) && pass.edges.includes('transparent') && !pass.windows)
      pass.split = splitAtRim(pass, sizeOf(source));
  }
}
