import type { Media } from './types.js';

/** What the element has been given to blur. */
export type Content =
  | { kind: 'media'; media: Media }
  /** `media` is the backdrop, where one was found. */
  | { kind: 'glass'; media?: Media }
  | { kind: 'inline' | 'block'; media?: undefined };

/** An image, video or canvas, or the image of a `<picture>`. */
export function mediaOf(element: Element | null | undefined): Media | undefined {
  const media = element?.localName === 'picture' ? element.querySelector('img') : element;
  return media?.matches?.('img, video, canvas') ? (media as Media) : undefined;
}

export function shownChildren(host: HTMLElement): ChildNode[] {
  return [...host.childNodes].filter((node) =>
    node instanceof Element
      ? !node.matches('script, noscript, style, template')
      : node instanceof Text && /\S/.test(node.data),
  );
}

export function contentOf(host: HTMLElement, ownImage: HTMLImageElement | undefined): Content {
  const children = shownChildren(host);
  const elements = children.filter((node) => node instanceof Element);
  const media = children.length === 0 ? ownImage : children.length === 1 ? mediaOf(elements[0]) : undefined;
  if (media) return { kind: 'media', media };
  const hasBlock = elements.some(
    (element) => !/^(inline|none|contents|ruby)/.test(getComputedStyle(element).display),
  );
  return { kind: hasBlock ? 'block' : 'inline' };
}
