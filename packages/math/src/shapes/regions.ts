import { checkKeyword, checkList, checkNumber, checkObject, checkPair } from '../checks.js';
import { invalidOption } from '../errors.js';
import { MAX_POLYGON_POINTS, MAX_REGIONS } from '../limits.js';
import type { Pair, PlacedRegion } from '../types.js';
import { warnOfUnknownKeys, type KnownKeys } from '../unknown-keys.js';
import { isInFractions, scaledRegions, warnOfFractions } from './fractions.js';
import { parseRegions } from './parse-regions.js';
import { FILL_RULES } from './polygon.js';

const REGION_KEYS: KnownKeys = {
  owner: 'a region',
  keys: ['feather', 'round', 'shape', 'width', 'height', 'x', 'y', 'cornerRadii', 'polygon', 'fillRule'],
  // What a DOMRect has besides, once it is copied or has been through JSON.
  harmless: ['top', 'right', 'bottom', 'left', 'toJSON'],
  synonyms: { radius: 'round', type: 'shape', w: 'width', h: 'height', points: 'polygon' },
};

function checkRegion(name: string, value: unknown): PlacedRegion {
  const given = checkObject(name, value, '{ x, y, width, height }');
  warnOfUnknownKeys(given, REGION_KEYS);
  const { shape = 'rect', round = 0, feather = 0, cornerRadii, polygon, fillRule } = given;
  const region: PlacedRegion = {
    shape: checkKeyword(`${name}.shape`, shape, ['rect', 'ellipse'] as const),
    x: checkNumber(`${name}.x`, given.x),
    y: checkNumber(`${name}.y`, given.y),
    width: checkNumber(`${name}.width`, given.width, 0),
    height: checkNumber(`${name}.height`, given.height, 0),
    round: checkNumber(`${name}.round`, round, 0),
    feather: checkNumber(`${name}.feather`, feather, 0),
  };

  // Each of these gives the outline, so a region has one at most.
  let outline = shape === 'ellipse' ? 'an ellipse' : undefined;
  const claimOutline = (key: string): void => {
    if (outline) throw invalidOption(`${name}.${key}`, given[key], `left out for ${outline}`);
    outline = `a region with ${key}`;
  };
  const checkPairs = (key: string, fewest: number, most: number, min?: number): Pair[] =>
    checkList(`${name}.${key}`, given[key], fewest, most, 'pairs').map((pair, index) =>
      checkPair(`${name}.${key}[${index}]`, pair, min),
    );
  if (round !== 0) claimOutline('round');
  if (cornerRadii !== undefined) {
    claimOutline('cornerRadii');
    region.cornerRadii = checkPairs('cornerRadii', 4, 4, 0);
  }
  if (polygon !== undefined) {
    claimOutline('polygon');
    region.polygon = checkPairs('polygon', 3, MAX_POLYGON_POINTS);
  }
  if (fillRule !== undefined) region.fillRule = checkKeyword(`${name}.fillRule`, fillRule, FILL_RULES);
  if (isInFractions(region) && !scaledRegions.has(given)) warnOfFractions();
  return region;
}

/** Text stays text, since its percentages wait for the picture's size; whether it parses does not. */
export function checkRegions(value: unknown): string | PlacedRegion[] {
  if (typeof value === 'string') {
    parseRegions(value, { width: 1, height: 1 });
    return value;
  }
  if (!Array.isArray(value))
    throw invalidOption('regions', value, 'a list of shapes, as a string or an array');
  if (value.length > MAX_REGIONS)
    throw invalidOption('regions.length', value.length, `at most ${MAX_REGIONS}`);
  return Array.from(value, (item, index) => checkRegion(`regions[${index}]`, item));
}
