import type { Pair } from '@gpu-blur/math/internal';
import { Change } from '../observers/change.js';
import { readSigma, SIGMA_PROPERTY } from '../observers/css-sigma.js';
import type { OwnRules } from '../page/sheets.js';
import type { Layout, PictureLayout, Sources, StyleSnapshot } from '../presentation/snapshot.js';
import { readChildStyle, subjectOf } from './child-style.js';
import { isImage, readContent } from './content.js';
import { readLayout } from './layout.js';
import { resolveLengths } from './lengths.js';
import { Pictures, type Availability } from './pictures.js';
import type { BlurMap, Settings } from '../types.js';
import { hasShapes, toPair } from '../values.js';

export interface Versions {
  picture: number;
  maps: number;
}

/** Takes the snapshot of one element, reading again only as much as has changed. It writes nothing. */
export class Reader {
  readonly #host: HTMLElement;
  readonly #pictures: Pictures;
  readonly #warn: (message: string) => void;
  style: StyleSnapshot | undefined;
  layout: Layout | undefined;
  /** The box that the host stands in for. */
  subject: HTMLElement | undefined;

  constructor(host: HTMLElement, loaded: () => void, warn: (message: string) => void) {
    this.#host = host;
    this.#pictures = new Pictures(loaded);
    this.#warn = warn;
  }

  /** The ancestor of the content in the shadow tree. */
  get wrapper(): HTMLElement {
    return this.#host.shadowRoot?.getElementById('content') as HTMLElement;
  }

  readStyle(change: Change, settings: Settings, rules: OwnRules): StyleSnapshot {
    const host = this.#host;
    const before = this.style;
    const sigma = this.#sigma(settings);
    if (before && change < Change.style) return (this.style = { ...before, settings, sigma });
    const content = readContent(host, settings);
    const hasChild = content.kind === 'picture' && !content.isOwnImage;
    const own = { rule: rules.host.style, wrapper: this.wrapper };
    const child = hasChild ? readChildStyle(host, content, own, content.media === before?.content.media ? before?.child : undefined) : undefined;
    this.subject = hasChild ? subjectOf(content) : undefined;
    return (this.style = { settings, content, sigma, child });
  }

  /** `inPage` is the layout that a picture had before it went to full screen. */
  readLayout({ content, settings }: StyleSnapshot, inPage?: PictureLayout): void {
    const layout = readLayout(this.#host, content, this.subject, content.kind !== 'glass' && hasShapes(settings));
    this.layout = { ...layout, picture: inPage ?? layout.picture };
  }

  /** Throws if one is broken. */
  readSources({ content: { media }, settings }: StyleSnapshot, versions: Versions): Sources {
    if (!media) return { picture: 'none' };
    const readMap = (map: BlurMap | undefined, role: string): Availability | undefined => {
      // A map that can move does so along with the picture.
      const version = versions.maps + (typeof map === 'string' || isImage(map) ? 0 : versions.picture);
      return map ? this.#pictures.read(map, role, version, settings.crossOrigin ?? 'anonymous') : undefined;
    };
    return {
      picture: this.#pictures.read(media, 'source', versions.picture),
      sigmaMap: readMap(settings.sigmaMap, 'sigmaMap'),
      mask: readMap(settings.mask, 'mask'),
    };
  }

  #sigma({ sigma }: Settings): Pair {
    const computed = readSigma(this.#host);
    if (computed) return computed;
    // A host that is not rendered, for want of a slot, has no styles at all.
    if (getComputedStyle(this.#host).display)
      this.#warn(`${SIGMA_PROPERTY} must be one or two lengths, such as 12px. The sigma attribute is used in its place.`);
    return toPair(typeof sigma === 'string' ? resolveLengths(this.#host, sigma) : sigma);
  }
}
