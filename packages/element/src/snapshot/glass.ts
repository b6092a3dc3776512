import type { GlassStyle } from '../presentation/snapshot.js';
import { BACKDROP_ROOT_STYLES, styleOf, usesAny } from './computed.js';

/** Glass with more elements in it than this is taken to have one that needs the page. */
const MAX_SCANNED = 500;

function ownBackdropFilter(style: CSSStyleDeclaration): string | undefined {
  const filter = style.backdropFilter || style.getPropertyValue('-webkit-backdrop-filter');
  return filter && filter !== 'none' ? filter : undefined;
}

/** A backdrop filter on the host would become what a fixed element is placed in, and all that another glass sees. */
function hasChildThatNeedsPage(host: HTMLElement): boolean {
  const elements = [...host.querySelectorAll('*')];
  for (const element of elements) {
    if (elements.length > MAX_SCANNED || element.localName === host.localName) return true;
    const style = styleOf(element);
    if (style.position === 'fixed' || ownBackdropFilter(style)) return true;
    elements.push(...(element.shadowRoot?.querySelectorAll('*') ?? []));
  }
  return false;
}

/**
 * A blur on the host itself follows its box exactly as a plain `backdrop-filter` does. A layer inside the host is used
 * only for the sake of a child, and only where such a layer works. Our own filter has to be lifted meanwhile.
 */
export function readGlassStyle(host: HTMLElement): GlassStyle {
  const style = styleOf(host);
  const pageFilter = ownBackdropFilter(style);
  const layerWouldFail =
    !!pageFilter || usesAny(style, BACKDROP_ROOT_STYLES) || /auto|scroll/.test(style.overflow);
  return { pageFilter, frostsHost: layerWouldFail || !hasChildThatNeedsPage(host) };
}
