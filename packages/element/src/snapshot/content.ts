// Nothing here uses instanceof, which fails on the nodes of another frame.
import type { Media, Settings } from '../element/types.js';
import { styleOf } from './computed.js';

/** What the element has been given to blur. */
export interface Content {
  /** `glass` blurs what lies behind the children; `inline` and `block` are any other HTML. */
  kind: 'media' | 'glass' | 'inline' | 'block';
  /** The image, or the backdrop of the glass where that is one. */
  media?: Media;
  /** What lies between the host and an image, outermost first. */
  wrappers: HTMLElement[];
  /** The image is the element's own, made for `src`. */
  isOwnImage?: boolean;
  /** There is nothing to blur yet. */
  isEmpty?: boolean;
  /** A backdrop that is named, and is not on the page. */
  missingBackdrop?: string;
}

export const MEDIA = 'img, video, canvas';
const UNSHOWN = 'script, noscript, style, template, source';
const WRAPPERS = 'picture, a, figure';

export function isVideo(element: unknown): element is HTMLVideoElement {
  return (element as Element | undefined)?.localName === 'video';
}

export function isImage(element: unknown): element is HTMLImageElement {
  return (element as Element | undefined)?.localName === 'img';
}

function isElement(node: Node): node is HTMLElement {
  return node.nodeType === node.ELEMENT_NODE;
}

export function shownChildren(parent: Element): Node[] {
  return [...parent.childNodes].filter((node) =>
    isElement(node)
      ? !node.matches(UNSHOWN)
      : node.nodeType === node.TEXT_NODE && /\S/.test(node.textContent ?? ''),
  );
}

/** The one image in `parent`, if there is nothing else but plain wrappers around it. */
function loneMedia(parent: Element, wrappers: HTMLElement[] = []): Content | undefined {
  const [child, another] = shownChildren(parent);
  if (!child || another || !isElement(child)) return undefined;
  if (child.matches(MEDIA)) return { kind: 'media', media: child as Media, wrappers };
  // A background image would be left sharp.
  const isPlain = child.matches(WRAPPERS) && styleOf(child).backgroundImage.indexOf('url(') < 0;
  return isPlain ? loneMedia(child, [...wrappers, child]) : undefined;
}

/** The element that `backdrop` names. */
function findBackdrop(host: HTMLElement, backdrop: Settings['backdrop']): Element | null | undefined {
  if (typeof backdrop !== 'string') return backdrop;
  return (host.getRootNode() as Document).getElementById?.(backdrop.trim().replace(/^#/, ''));
}

/** Whether `backdrop` is a word that templates write for no value, and not the id of an element. */
function meansNone(host: HTMLElement, backdrop: string | Element): boolean {
  return (
    typeof backdrop === 'string' &&
    /^\s*(no|none|off|0|null|undefined)\s*$/i.test(backdrop) &&
    !findBackdrop(host, backdrop)
  );
}

function glassContent(host: HTMLElement, backdrop: string | Element): Content {
  const named = findBackdrop(host, backdrop);
  const element = named?.localName === 'picture' ? named.querySelector('img') : named;
  const isMissing = !named && typeof backdrop === 'string' && backdrop.trim().toLowerCase() !== 'true';
  return {
    kind: 'glass',
    wrappers: [],
    media: element?.matches?.(MEDIA) ? (element as Media) : undefined,
    isEmpty: isMissing && host.ownerDocument.readyState === 'loading',
    missingBackdrop: isMissing ? backdrop : undefined,
  };
}

/** Whether what `backdrop` names has come, gone or been replaced. */
export function hasOtherBackdrop(
  host: HTMLElement,
  { settings: { backdrop }, content }: { settings: Settings; content: Content },
): boolean {
  const now = backdrop && !meansNone(host, backdrop) && glassContent(host, backdrop);
  return !!now && (now.media !== content.media || now.missingBackdrop !== content.missingBackdrop);
}

export function readContent(host: HTMLElement, { backdrop }: Settings): Content {
  if (backdrop && !meansNone(host, backdrop)) return glassContent(host, backdrop);
  const children = shownChildren(host);
  const ownImage = !children.length && host.shadowRoot?.querySelector('img');
  if (ownImage)
    return {
      kind: 'media',
      media: ownImage,
      wrappers: [],
      isOwnImage: true,
    };
  const isBlock = (node: Node): boolean =>
    isElement(node) && !/^(inline|none|contents|ruby)/.test(styleOf(node).display);
  return (
    loneMedia(host) ?? {
      kind: children.some(isBlock) ? 'block' : 'inline',
      wrappers: [],
      isEmpty: !children.length,
    }
  );
}

/** The element whose box an element lies in, through slots and shadow roots. */
export function shownParent(element: Element): Element | undefined {
  return element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;
}

export function ancestorsOf(element: Element): Element[] {
  const parent = shownParent(element);
  return parent ? [parent, ...ancestorsOf(parent)] : [];
}

export function hasOwnBox(element: Element): boolean {
  return !/^(inline|contents)$/.test(styleOf(element).display);
}
