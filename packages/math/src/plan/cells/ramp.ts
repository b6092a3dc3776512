// A ramp's geometry is known, so its cells need no survey: they become windows.
import { areaOf, grown, overlap } from '../../boxes.js';
import type { BlurLight, Box, Ramp } from '../../types.js';
import { resample, sizeOf, type GatherPass, type Pass, type PatchworkPass } from '../passes.js';
import { cellOf, cellsOf, offsetsIn, type Cell } from '../ramp-zones.js';
import { gatherIn } from '../ramp.js';
import { windowsOf } from '../windows.js';
import { halved, leastHalvedStrength, MOST_HALVED_SLOPE } from './half-size.js';
import { CELL_APRON } from './rules.js';

/** The most that a ramp's strength changes in a box, by a step along x and one along y. A hard stop has no bound. */
function slopeIn(ramp: Ramp, box: Box): number {
  const [first, last] = offsetsIn(ramp, box);
  const length =
    ramp.type === 'radial'
      ? Math.min(...ramp.radius)
      : Math.hypot(ramp.to[0] - ramp.from[0], ramp.to[1] - ramp.from[1]);
  const slopes = ramp.stops.slice(1).map((end, index) => {
    const start = ramp.stops[index];
    const change = Math.abs(end.strength - start.strength);
    return change && start.offset <= last && end.offset >= first ? change / (end.offset - start.offset) : 0;
  });
  return (Math.SQRT2 * Math.max(...slopes)) / length;
}

/** The texels of a halved gather, gutter included, that the doubling of these pixels may touch. */
function halvedTexels({ x, y, width, height }: Box): Box {
  return grown({ x: x >> 1, y: y >> 1, width: (width >> 1) + 2, height: (height >> 1) + 2 }, 2, 2);
}

function atHalfSize(cells: Cell[], gather: GatherPass): Pass {
  const { levels, windows } = gatherIn(cells, gather);
  const half = { ...halved(gather), windows: undefined };
  half.levels.forEach((level, index) => (level.zones = levels[index].zones?.map(halvedTexels)));
  return { ...resample(half, gather.grids), windows };
}

function splitGather(whole: GatherPass, ramp: Ramp, light: BlurLight): Pass[] {
  const least = leastHalvedStrength(whole, light);
  if (least === undefined) return [whole];
  const gentle: Cell[] = [];
  const others: Cell[] = [];
  for (const cell of cellsOf(ramp, sizeOf(whole))) {
    if (!windowsOf(whole).some((window) => areaOf(overlap(cell, window)))) continue;
    const withRim = grown(cell, CELL_APRON, CELL_APRON);
    const { weakest, strongest } = cellOf(ramp, withRim);
    if (weakest >= least && slopeIn(ramp, withRim) <= MOST_HALVED_SLOPE * weakest)
      gentle.push({ ...cell, weakest, strongest });
    else others.push(cell);
  }
  const gather = { ...whole, isSplit: true };
  return gentle.length ? [gatherIn(others, gather), atHalfSize(gentle, gather)] : [whole];
}

/** Halves the gather of a slanted or round ramp wherever it can. The plan must not have been trimmed. */
export function splitByRamp(pass: PatchworkPass, ramp: Ramp, light: BlurLight): void {
  pass.parts = pass.parts.flatMap((part) => (part.kind === 'gather' ? splitGather(part, ramp, light) : part));
}
