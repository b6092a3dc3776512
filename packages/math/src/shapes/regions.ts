import { checkKeyword, checkList, checkObject, isGiven, readNumber, readPair } from '../checks.js';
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
  // The other keys of a DOMRect that has been copied or passed through JSON.
  harmless: ['top', 'right', 'bottom', 'left', 'toJSON'],
  synonyms: { radius: 'round', type: 'shape', w: 'width', h: 'height', points: 'polygon' },
};

function checkRegion(name: string, value: unknown): PlacedRegion {
  const given = checkObject(name, value, '{ x, y, width, height }');
  warnOfUnknownKeys(given, REGION_KEYS);
  const { cornerRadii, polygon, fillRule } = given;
  const region: PlacedRegion = {
    shape: checkKeyword(`${name}.shape`, given.shape ?? 'rect', ['rect', 'ellipse'] as const),
    x: readNumber(`${name}.x`, given.x),
    y: readNumber(`${name}.y`, given.y),
    width: readNumber(`${name}.width`, given.width, 0),
    height: readNumber(`${name}.height`, given.height, 0),
    round: readNumber(`${name}.round`, given.round ?? 0, 0),
    feather: readNumber(`${name}.feather`, given.feather ?? 0, 0),
  };

  // An ellipse, `round`, `cornerRadii` and `polygon` each define the outline, so a region may have only one of them.
  let outline = region.shape === 'ellipse' ? 'an ellipse' : undefined;
  const claimOutline = (key: string): void => {
    if (outline) throw invalidOption(`${name}.${key}`, given[key], `left out for ${outline}`);
    outline = `a region with ${key}`;
  };
  const readPairs = (key: string, fewest: number, most: number, min?: number): Pair[] =>
    checkList(`${name}.${key}`, given[key], fewest, most, 'pairs').map((pair, index) =>
      readPair(`${name}.${key}[${index}]`, pair, min),
    );
  if (region.round !== 0) claimOutline('round');
  if (isGiven(cornerRadii)) {
    claimOutline('cornerRadii');
    region.cornerRadii = readPairs('cornerRadii', 4, 4, 0);
  }
  if (isGiven(polygon)) {
    claimOutline('polygon');
    region.polygon = readPairs('polygon', 3, MAX_POLYGON_POINTS);
  }
  if (isGiven(fillRule)) region.fillRule = checkKeyword(`${name}.fillRule`, fillRule, FILL_RULES);
  if (isInFractions(region) && !scaledRegions.has(given)) warnOfFractions();
  return region;
}

/** Text is parsed here only to report errors early. It is kept as text, since percentages need the image's size. */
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
