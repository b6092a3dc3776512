import type { Pair } from '@gpu-blur/math/internal';
import type { Declarations } from '../element/types.js';

/** Farther than any image is wide. */
export const OUT_OF_SIGHT = '-100000px 0px';

export function isOutOfSight(objectPosition: string): boolean {
  return parseFloat(objectPosition) === parseFloat(OUT_OF_SIGHT);
}

/** Moving its pixels out of its box hides them alone: it keeps its border, its clicks, its controls and its captions. */
export const HIDDEN_PIXELS: Declarations = { 'object-position': OUT_OF_SIGHT };

/** A video's controls and captions have to lie above the canvas. */
export const ABOVE_CANVAS: Declarations = {
  position: 'relative',
  'z-index': '1',
  'background-color': 'transparent',
};

export interface CoverOptions {
  /** The element's own values of the properties that the cover sets. */
  own?: Declarations;
  /** The `border-radius` at which the blur is cut off. Undefined lets it spread past the box. */
  clipRadius?: string;
  inWebKit: boolean;
}

/** The CSS blur of an image or a video. It is set on the element itself, and so goes wherever the browser takes that. */
export function blurCover(sigma: number, { own = {}, clipRadius, inWebKit }: CoverOptions): Declarations {
  if (!sigma) return {};
  const hasOwn = (name: string): boolean => !!own[name] && own[name] !== 'none';
  const after = (name: string, separator: string): string => (hasOwn(name) ? own[name] + separator : '');
  const filter = `${after('filter', ' ')}blur(${sigma}px)`;
  if (clipRadius !== undefined && !hasOwn('clip-path'))
    return { filter, 'clip-path': `inset(0 round ${clipRadius})` };
  // WebKit does not repaint what a filter had spread over when the filter goes, but does so for a shadow.
  // Elsewhere that would only make more pixels to blur.
  const shadow = `${after('box-shadow', ', ')}0 0 0 ${3 * sigma}px transparent`;
  return inWebKit ? { filter, 'box-shadow': shadow } : { filter };
}

/** The CSS blur that a canvas needs on top while it waits to be painted with a much larger sigma. */
export function topUp(wanted: Pair, painted: Pair): number {
  const along = (axis: number): number => {
    const missing = Math.sqrt(wanted[axis] ** 2 - painted[axis] ** 2);
    return missing > painted[axis] ? missing : 0;
  };
  return Math.max(along(0), along(1));
}

/** Safari is reported to ignore `var()` in the prefixed property, so both are given the value itself. */
export function backdropFilter(value: string): Declarations {
  return { '-webkit-backdrop-filter': value, 'backdrop-filter': value };
}
