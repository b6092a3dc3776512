import type { BlurEdge, BlurLight, BlurMethod, BlurOptions } from '@gpu-blur/math';
import type { Pair } from '@gpu-blur/math/internal';
import { checkKeyword } from '@gpu-blur/math/internal/checks.js';
import { dimension } from '@gpu-blur/math/internal/css/dimension.js';
import { BlurError, invalidOption, show } from '@gpu-blur/math/internal/errors.js';
import { checkPlainOptions, DEFAULT_SIGMA, METHODS_TAKING } from '@gpu-blur/math/internal/options.js';
import { parseAngle } from './angle.js';

export type Lengths = number | Pair;

/** The element's checked settings. */
export interface Values {
  /** Text where it has units that only the page can resolve, such as `1rem`. */
  sigma: Lengths | string;
  method: BlurMethod;
  edge: BlurEdge;
  /** The default depends on the method. */
  light: BlurLight | undefined;
  passes: number | undefined;
  radius: Lengths | undefined;
  angle: number | undefined;
  highlights: number | undefined;
  center: BlurOptions['center'];
  blockSize: Lengths | undefined;
  ramp: BlurOptions['ramp'];
  regions: BlurOptions['regions'];
  colorSpace: PredefinedColorSpace;
  cover: 'blur' | 'none';
  backdrop: string | Element | undefined;
}

export const DEFAULTS: Readonly<Values> = {
  sigma: DEFAULT_SIGMA,
  method: 'gaussian',
  edge: 'mirror',
  light: undefined,
  passes: undefined,
  radius: undefined,
  angle: undefined,
  highlights: undefined,
  center: undefined,
  blockSize: undefined,
  ramp: undefined,
  regions: undefined,
  colorSpace: 'srgb',
  cover: 'blur',
  backdrop: undefined,
};

/** One or two lengths in px, as people type them. Undefined for anything else. */
export function parsePixels(name: string, text: string): Lengths | undefined {
  const tidy = text.trim().toLowerCase();
  const [, before, after, unit] = /^\+?(\d+),(\d+)([a-z]*)$/.exec(tidy) ?? [];
  if (before) {
    throw new BlurError(
      'invalid-option',
      `${name} ${show(text)} is ambiguous: write "${before}.${after}${unit}" for one value, or "${before}${unit} ${after}${unit}" for x and y.`,
    );
  }
  const lengths = tidy.split(/\s*,\s*|\s+/).map((word) => {
    const [value, unit] = dimension(word) ?? [];
    return unit === '' || unit === 'px' ? value : undefined;
  });
  if (lengths.length > 2 || lengths.includes(undefined)) return undefined;
  return (lengths.length === 1 ? lengths[0] : lengths) as Lengths;
}

/** `border-spacing` takes just what a sigma may be. A keyword or a variable could turn out to be anything. */
function isCssLengths(text: string): boolean {
  return (
    /\d/.test(text) && !/(var|env|attr)\(/i.test(text) && !!globalThis.CSS?.supports('border-spacing', text)
  );
}

const takesLengths = (name: string): boolean => ['sigma', 'radius', 'blockSize'].includes(name);

function parseLengths(name: string, text: string): Lengths | string {
  const pixels = parsePixels(name, text);
  if (pixels !== undefined) return pixels;
  if (name !== 'sigma') throw invalidOption(name, text, 'one or two lengths in px, such as "6" or "12 4"');
  const lengths = text.includes('(') ? text : text.replace(',', ' ');
  if (isCssLengths(lengths)) return lengths;
  throw invalidOption(name, text, 'one or two lengths, such as "6", "1rem" or "12 0"');
}

function fromText(name: keyof Values, text: string): unknown {
  const tidy = text.trim().toLowerCase();
  // Frameworks clear a value by writing empty text.
  if (!tidy) return undefined;
  if (takesLengths(name)) return parseLengths(name, text);
  if (name === 'angle') return parseAngle(tidy);
  if (name === 'center') return text;
  if (name === 'ramp' || name === 'regions') return tidy === 'none' ? undefined : text;
  return (name === 'passes' || name === 'highlights') && dimension(tidy)?.[1] === '' ? Number(tidy) : tidy;
}

function parseBackdrop(given: unknown): Values['backdrop'] {
  if (given === true) return 'true';
  // Svelte's server writes a prop that is false as text.
  if (!given || (typeof given === 'string' && /^\s*(false)?\s*$/i.test(given))) return undefined;
  if (typeof given === 'string' || (given as Node).nodeType === 1) return given as string | Element;
  throw invalidOption('backdrop', given, 'an element, its id, true or false');
}

/**
 * Reads a value from an attribute or a property. Whether it goes with the others is checked when drawing, and what is
 * inside a shape by the caller.
 */
export function parseValue<Name extends keyof Values>(name: Name, given: unknown): Values[Name] {
  if (name === 'backdrop') return parseBackdrop(given) as Values[Name];
  const value = (typeof given === 'string' ? fromText(name, given) : given) ?? DEFAULTS[name];
  if (name === 'colorSpace') checkKeyword(name, value, ['srgb', 'display-p3']);
  else if (name === 'cover') checkKeyword(name, value, ['blur', 'none']);
  else if (name !== 'sigma' || typeof value !== 'string')
    checkPlainOptions({
      method: (METHODS_TAKING as Record<string, string[] | undefined>)[name]?.[0],
      [name]: value,
    });
  // The check lets a pair have numeric text, which has to become numbers.
  const isPair = (takesLengths(name) || name === 'center') && Array.isArray(value);
  return (
    isPair && value.some((each) => typeof each === 'string') ? value.map(Number) : value
  ) as Values[Name];
}

export function toPair(lengths: Lengths): Pair {
  return typeof lengths === 'number' ? [lengths, lengths] : lengths;
}

export function hasShapes({ ramp, regions }: Pick<BlurOptions, 'ramp' | 'regions'>): boolean {
  return ramp !== undefined || regions !== undefined;
}
