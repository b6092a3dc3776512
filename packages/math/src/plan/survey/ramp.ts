// A ramp's geometry is known beforehand, so it needs no survey on the GPU: its zones become windows.
import { areaOf, grown, overlap } from '../../boxes.js';
import type { BlurLight, Box, Ramp } from '../../types.js';
import { CELL_APRON } from '../cells.js';
import { resample, sizeOf, type GatherPass, type Pass, type PatchworkPass } from '../passes.js';
import { zoneOf, zonesOf, offsetsIn, type Zone } from '../ramp-zones.js';
import { gatherIn } from '../ramp.js';
import { windowsOf } from '../windows.js';
import { halfSizeGather, leastHalfSizeStrength, MOST_HALF_SIZE_SLOPE } from './half-size.js';

/** The largest change of strength in a box, over one step along x and one along y. Infinite at a hard stop. */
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

/** The texels of a half-size gather, gutter included, that upsampling may read for these pixels. */
function halfSizeTexels({ x, y, width, height }: Box): Box {
  return grown({ x: x >> 1, y: y >> 1, width: (width >> 1) + 2, height: (height >> 1) + 2 }, 2, 2);
}

function atHalfSize(zones: Zone[], gather: GatherPass): Pass {
  const { levels, windows } = gatherIn(zones, gather);
  const halfLevels = levels.map((level) => ({ ...level, zones: level.zones?.map(halfSizeTexels) }));
  const half = halfSizeGather({ ...gather, levels: halfLevels, windows: undefined });
  return { ...resample(half, gather.grids), windows };
}

function splitGather(whole: GatherPass, ramp: Ramp, light: BlurLight): Pass[] {
  const least = leastHalfSizeStrength(whole, light);
  if (least === undefined) return [whole];
  const gentle: Zone[] = [];
  const others: Zone[] = [];
  for (const zone of zonesOf(ramp, sizeOf(whole))) {
    if (!windowsOf(whole).some((window) => areaOf(overlap(zone, window)))) continue;
    const withApron = grown(zone, CELL_APRON, CELL_APRON);
    const { weakest, strongest } = zoneOf(ramp, withApron);
    if (weakest >= least && slopeIn(ramp, withApron) <= MOST_HALF_SIZE_SLOPE * weakest)
      gentle.push({ ...zone, weakest, strongest });
    else others.push(zone);
  }
  return gentle.length ? [gatherIn(others, whole), atHalfSize(gentle, whole)] : [whole];
}

/** Gathers at half size wherever the ramp is strong and changes slowly. */
export function splitByRamp(pass: PatchworkPass, ramp: Ramp, light: BlurLight): PatchworkPass {
  const parts = pass.parts.flatMap((part) =>
    part.kind === 'gather' ? splitGather(part, ramp, light) : part,
  );
  return { ...pass, parts };
}
