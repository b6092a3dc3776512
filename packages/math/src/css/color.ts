import { show } from '../errors.js';
import { OPAQUE_COLOR_NAMES } from './color-names.js';
import { expected, splitAt, takeAfter, type Fail, type Term } from './terms.js';
import { clamp, isNumeric, length } from './values.js';

const HEX_COLOR = /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/;
const COLOR_FUNCTION = /^(rgba?|hsla?|hwb|(ok)?(lab|lch)|color)$/;
const RECTANGULAR_SPACE =
  /^((srgb|display-p3)(-linear)?|(a98|prophoto)-rgb|rec2020|(ok)?lab|xyz(-d50|-d65)?)$/;
const POLAR_SPACE = /^(hsl|hwb|(ok)?lch)$/;
const HUE_DIRECTION = /^(shorter|longer|increasing|decreasing)$/;

function hexAlpha(digits: string): number {
  if (digits.length === 4) return parseInt(digits.slice(3), 16) / 15;
  return digits.length === 8 ? parseInt(digits.slice(6), 16) / 255 : 1;
}

function functionAlpha(color: Term, fail: Fail): number {
  if (color.inside[0]?.text === 'from')
    fail(`relative colours such as ${show(color.text)} are not supported`);
  const runs = splitAt(',', color.inside);
  const channels = runs.flat();
  const hasCommas = runs.length > 1;
  const alpha = hasCommas ? runs[3] && channels.splice(3) : takeAfter('/', channels);
  const wellFormed =
    (color.name !== 'color' || RECTANGULAR_SPACE.test(channels.shift()?.text ?? '')) &&
    (!hasCommas || runs.every((run) => run.length === 1)) &&
    channels.length === 3 &&
    channels.every((channel) => isNumeric(channel) || channel.text === 'none') &&
    (!alpha || (alpha.length === 1 && isNumeric(alpha[0])));
  if (!wellFormed) expected('three channels and perhaps an alpha, as in rgb(0 0 0 / 50%)', [color], fail);
  return alpha ? clamp(length(alpha[0], 1, fail), 0, 1) : 1;
}

/** The alpha of a CSS colour, which is all that a ramp uses. Returns undefined if the term is not a colour. */
export function alphaOf(term: Term, fail: Fail): number | undefined {
  const { text, name } = term;
  if (text === 'transparent') return 0;
  if (text === 'currentcolor') fail('currentcolor has a value only in a style sheet');
  if (HEX_COLOR.test(text)) return hexAlpha(text.slice(1));
  if (!name) return OPAQUE_COLOR_NAMES.includes(text) ? 1 : undefined;
  return COLOR_FUNCTION.test(name)
    ? functionAlpha(term, fail)
    : fail(`${show(`${name}()`)} is not supported`);
}

/** Removes a clause such as `in oklab` from `terms`, since alpha interpolates the same way in every colour space. */
export function dropInterpolation(terms: Term[], fail: Fail): void {
  const start = terms.findIndex((term) => term.text === 'in');
  if (start < 0) return;
  const method = terms.slice(start + 1, start + 4);
  const [space = '', direction = '', hue] = method.map((term) => term.text);
  const isPolar = POLAR_SPACE.test(space);
  if (!isPolar && !RECTANGULAR_SPACE.test(space)) expected('a colour space after "in"', method, fail);
  terms.splice(start, isPolar && HUE_DIRECTION.test(direction) && hue === 'hue' ? 4 : 2);
}
