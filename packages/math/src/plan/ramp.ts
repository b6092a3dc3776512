import { totalArea } from '../boxes.js';
import type { CheckedOptions } from '../options.js';
import type { Axis, Box, Ramp } from '../types.js';
import { levelFor, planGather, STRENGTH_SLACK } from './gather.js';
import { planGaussian } from './gaussian.js';
import { bandsOf, boxOf, planGraded, type Band } from './graded.js';
import {
  perAxis,
  resample,
  sizeOf,
  type GatherPass,
  type Raster,
  type Pass,
  type Processor,
} from './passes.js';
import { zonesOf, joined, slopeAxis, type Zone } from './ramp-zones.js';

/** A smaller zone of one strength is not worth passes of its own, unless that strength is 0. */
const LEAST_FLAT_SHARE = 0.05;

/** Plans a uniform blur of the given strength, in the given windows. */
type PlanFlat = (strength: number, windows: Box[]) => Pass;

function partsByBand(
  gather: GatherPass,
  ramp: Ramp,
  axis: Axis,
  planFlat: PlanFlat,
  processor: Processor,
): Pass[] {
  const bands = bandsOf(ramp, axis, gather.grids[axis].size);
  const windowOf = (band: Band): Box => boxOf(band, axis, gather);
  const flat = bands.filter((band) => band.firstStrength === band.lastStrength);
  const sloping = bands.filter((band) => !flat.includes(band));
  const flatParts = [...new Set(flat.map((band) => band.firstStrength))].map((strength) =>
    planFlat(strength, flat.filter((band) => band.firstStrength === strength).map(windowOf)),
  );
  // A CPU's gather computes only the rows of a level that it reads, and separates the axes by itself.
  if (processor === 'cpu')
    return [...flatParts, { ...gather, windows: sloping.map(windowOf), variesByColumn: axis === 0 }];
  return [...flatParts, ...sloping.flatMap((band) => planGraded(gather, band, axis))];
}

/** A gather that writes only these zones, and asks for each level only where it may be picked. */
export function gatherIn(zones: Zone[], gather: GatherPass): GatherPass {
  const levels = gather.levels.map((level, index) => ({
    ...level,
    zones: joined(
      zones.filter(
        ({ weakest, strongest }) =>
          levelFor(gather, weakest / STRENGTH_SLACK) <= index &&
          index <= levelFor(gather, strongest * STRENGTH_SLACK),
      ),
    ),
  }));
  return { ...gather, levels, windows: joined(zones) };
}

function partsByZone(gather: GatherPass, ramp: Ramp, planFlat: PlanFlat): Pass[] {
  const size = sizeOf(gather);
  const zones = zonesOf(ramp, size);
  const flats = [...new Set(ramp.stops.map(({ strength }) => strength))]
    .map((strength) => ({
      strength,
      flatZones: zones.filter(({ weakest, strongest }) => weakest === strength && strongest === strength),
    }))
    .filter(
      ({ strength, flatZones }) =>
        strength === 0 || totalArea(flatZones) > LEAST_FLAT_SHARE * size.width * size.height,
    );
  const varying = zones.filter((zone) => !flats.some(({ flatZones }) => flatZones.includes(zone)));
  return [
    ...flats.map(({ strength, flatZones }) => planFlat(strength, joined(flatZones))),
    gatherIn(varying, gather),
  ];
}

/** A ramp's geometry is known, so each zone gets the cheapest blur that serves it. */
export function planRamp(source: Raster, options: CheckedOptions, ramp: Ramp, processor: Processor): Raster {
  const gather = planGather(source, options);
  const planFlat: PlanFlat = (strength, windows) => {
    const sigma = perAxis((axis) => strength * options.sigma[axis]);
    const blurred = planGaussian(source, { ...options, sigma }, processor);
    return { ...(blurred === source ? resample(source, source.grids) : (blurred as Pass)), windows };
  };
  const axis = slopeAxis(ramp);
  const parts =
    axis === undefined
      ? partsByZone(gather, ramp, planFlat)
      : partsByBand(gather, ramp, axis, planFlat, processor);
  return { kind: 'patchwork', grids: source.grids, parts };
}
