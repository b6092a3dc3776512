import type { Declarations } from '../element/types.js';

/**
 * What the element shows. All starts from `covered`, where CSS blurs everything evenly, and `failed` looks the
 * same. `painted` shows the canvas, `layered` backdrop filters, `sharp` the picture itself, and `blank` nothing.
 */
export type State = 'covered' | 'failed' | 'painted' | 'layered' | 'sharp' | 'blank';

/** Farther than any picture is wide. */
export const OUT_OF_SIGHT = '-100000px 0px';

export function isOutOfSight(objectPosition: string): boolean {
  return parseFloat(objectPosition) === parseFloat(OUT_OF_SIGHT);
}

/**
 * Overrides on the picture itself, so that they go wherever the browser takes it. Moving its pixels out of its
 * box hides them alone: it keeps its border, its clicks, its controls and its captions.
 */
export function mediaCover(
  state: State,
  sigma: number,
  own: Declarations | undefined,
  { isVideo, inWebKit }: { isVideo: boolean; inWebKit: boolean },
): Declarations {
  const after = (name: string, separator: string): string =>
    own?.[name] && own[name] !== 'none' ? own[name] + separator : '';
  if (state === 'covered' || state === 'failed') {
    // WebKit does not repaint what a filter had spread over when the filter goes, but does so for a shadow.
    // Elsewhere that would only make more pixels to blur.
    const shadow = `${after('box-shadow', ', ')}0 0 0 ${3 * sigma}px transparent`;
    return sigma > 0
      ? { filter: `${after('filter', ' ')}blur(${sigma}px)`, ...(inWebKit && { 'box-shadow': shadow }) }
      : {};
  }
  if (state === 'blank') return { 'object-position': OUT_OF_SIGHT };
  if (state !== 'painted') return {};
  const aboveCanvas = { position: 'relative', 'z-index': '1', 'background-color': 'transparent' };
  return { 'object-position': OUT_OF_SIGHT, ...(isVideo && aboveCanvas) };
}

/** The CSS blur that a canvas needs on top while it waits to be painted with a much larger sigma. */
export function topUp(wanted: number, painted: number): number {
  const missing = Math.sqrt(wanted ** 2 - painted ** 2);
  return missing > painted ? missing : 0;
}
