import { isBlink } from '@gpu-blur/sources/internal/browser.js';
import type { Declarations } from '../element/types.js';

/** Through the element's own window, since Firefox gives no styles through one that is not displayed. */
export function styleOf(element: Element, pseudoElement?: string): CSSStyleDeclaration {
  return (element.ownerDocument.defaultView ?? window).getComputedStyle(element, pseudoElement);
}

export function pick(style: CSSStyleDeclaration, names: readonly string[]): Declarations {
  return Object.fromEntries(names.map((name) => [name, style.getPropertyValue(name)]));
}

/** Through the Typed OM, which keeps percentages and `auto`. */
export function readTyped(element: Element, names: readonly string[]): Declarations {
  const values = element.computedStyleMap();
  const supported = names.filter((name) => name in (element as HTMLElement).style);
  return Object.fromEntries(supported.map((name) => [name, String(values.get(name))]));
}

export function hasTransitions(element: Element): boolean {
  const { transitionDuration, transitionDelay } = styleOf(element);
  return /[1-9]/.test(transitionDuration + transitionDelay);
}

/** Whether an image or a video shows what `object-fit` would crop. Only Chromium lets it. */
export function overflows(style: CSSStyleDeclaration): boolean {
  return isBlink() && style.overflow.includes('visible');
}

/** Whether any of these properties has another value than its idle one. A property that the browser lacks has none. */
export function usesAny(style: CSSStyleDeclaration, idleValues: Record<string, RegExp>): boolean {
  return Object.entries(idleValues).some(([name, idle]) => {
    const value = style.getPropertyValue(name);
    return !!value && !idle.test(value);
  });
}

/** With any of these, a backdrop filter inside an element sees nothing of what lies behind that. */
export const BACKDROP_ROOT_STYLES = {
  opacity: /^1$/,
  filter: /^none$/,
  'mask-image': /^none$/,
  '-webkit-mask-box-image-source': /^none$/,
  'clip-path': /^none$/,
  'mix-blend-mode': /^normal$/,
  'will-change': /^(?!.*(opacity|filter|mask|clip-path|blend))/,
};
