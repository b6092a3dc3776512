import { BlurError, show } from '../errors.js';
import type { Size } from '../types.js';

/** Throws the error of the option being parsed. */
export type Fail = (problem: string) => never;

export function failFor(name: string, text: string): Fail {
  return (problem) => {
    throw new BlurError('invalid-option', `${name} ${show(text)} is malformed: ${problem}.`);
  };
}

export function words(text: string): string[] {
  return text.split(/\s+/).filter(Boolean);
}

/** Splits `12.5px` into 12.5 and `px`; undefined where the word does not start with a number. */
export function dimension(word = ''): [value: number, unit: string] | undefined {
  const match = /^([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)([a-z]*|%)$/.exec(word);
  return match && Number.isFinite(Number(match[1])) ? [Number(match[1]), match[2]] : undefined;
}

/** A length in px, which may be left off, or in percent of `whole`. */
export function length(word: string | undefined, whole: number, fail: Fail): number {
  const [value, unit] = dimension(word) ?? [0, '?'];
  if (unit === '%') return (value * whole) / 100;
  return unit === 'px' || unit === ''
    ? value
    : fail(`expected a length in px or %, but found ${show(word ?? '')}`);
}

const SIDES = new Map([
  ['left', '0%'],
  ['top', '0%'],
  ['center', '50%'],
  ['right', '100%'],
  ['bottom', '100%'],
]);

/** Takes `at <position>` off the end of `parts` and returns the point; the centre where there is none. */
export function takePosition(parts: string[], { width, height }: Size, fail: Fail): [number, number] {
  const start = parts.indexOf('at');
  const values = start < 0 ? ['center'] : parts.splice(start).slice(1);
  if (values.length < 1 || values.length > 2) fail('"at" takes one or two values');
  const vertical = (word: string): boolean => word === 'top' || word === 'bottom';
  const horizontal = (word: string): boolean => word === 'left' || word === 'right';
  let [x, y = 'center'] = values;
  if (vertical(x) || horizontal(y)) [x, y] = [y, x];
  if (vertical(x) || horizontal(y)) fail(`${show(values.join(' '))} is not a position`);
  return [length(SIDES.get(x) ?? x, width, fail), length(SIDES.get(y) ?? y, height, fail)];
}
