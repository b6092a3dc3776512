import type { ReactiveController } from 'lit';
import { MEDIA } from '../snapshot/content.js';
import { Change, type Invalidate } from './change.js';
import { Listeners } from './listeners.js';

const MOTION_EVENTS = [
  'transitionrun',
  'transitionend',
  'transitioncancel',
  'animationstart',
  'animationend',
];

/** Notices changes to what is inside the host. */
export class Children implements ReactiveController {
  readonly #host: HTMLElement;
  readonly #invalidate: Invalidate;
  readonly #listeners = new Listeners();
  #observer: MutationObserver | undefined;
  /** Asking for animations is slow, so it is done at first and after an event. */
  #mayMove = true;
  /** An image and its wrappers. Of other HTML, only what it is made of matters, and not how that is styled. */
  followed: Element[] = [];
  isGlass = false;

  constructor(host: HTMLElement, invalidate: Invalidate) {
    this.#host = host;
    this.#invalidate = invalidate;
  }

  hostConnected(): void {
    const host = this.#host;
    const matters = ({ type, target }: MutationRecord): boolean =>
      type !== 'attributes' ||
      target.parentNode === host ||
      (target as Element).matches(MEDIA) ||
      this.#follows(target);
    // Glass has to know whether something in it has become fixed.
    const mayFix = ({ attributeName, target }: MutationRecord): boolean =>
      attributeName !== 'style' || (target as HTMLElement).style.position === 'fixed';
    this.#observer = new MutationObserver((records) => {
      if (records.some(matters)) this.#invalidate(Change.style, true);
      else if (this.isGlass && records.some(mayFix)) this.#invalidate(Change.style);
    });
    this.#observer.observe(host, { childList: true, subtree: true, attributes: true, characterData: true });
    // The content of a scrolling host can grow without a mutation.
    this.#listeners.add(host, ['scroll'], () => this.#invalidate(Change.layout));
    this.#listeners.add(host, MOTION_EVENTS, ({ target }) => {
      if (!this.#follows(target)) return;
      this.#mayMove = true;
      this.#invalidate(Change.style);
    });
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
    this.#listeners.removeAll();
  }

  /** Whether the page is animating the image, so that it has to be read again on the next frame. */
  areMoving(): boolean {
    this.#mayMove &&= this.followed.some((element) =>
      element.getAnimations().some(({ playState }) => playState === 'running'),
    );
    return this.#mayMove;
  }

  #follows(target: unknown): boolean {
    return this.followed.includes(target as Element);
  }
}
