import type { ReactiveController } from 'lit';
import { MEDIA } from '../snapshot/content.js';
import { Change, type Invalidate } from './change.js';
import { Listeners } from './listeners.js';

const MOTION_EVENTS = ['transitionrun', 'transitionend', 'transitioncancel', 'animationstart', 'animationend'];

/** Notices changes to what is inside the host. */
export class Children implements ReactiveController {
  readonly #host: HTMLElement;
  readonly #invalidate: Invalidate;
  readonly #listeners = new Listeners();
  #observer: MutationObserver | undefined;
  /** A picture and its wrappers. Of other HTML, only what it is made of matters, and not how that is styled. */
  followed: Element[] = [];

  constructor(host: HTMLElement, invalidate: Invalidate) {
    this.#host = host;
    this.#invalidate = invalidate;
  }

  hostConnected(): void {
    const host = this.#host;
    const matters = ({ type, target }: MutationRecord): boolean =>
      type !== 'attributes' || target.parentNode === host || (target as Element).matches(MEDIA) || this.#follows(target);
    this.#observer = new MutationObserver((records) => records.some(matters) && this.#invalidate(Change.style, true));
    this.#observer.observe(host, { childList: true, subtree: true, attributes: true, characterData: true });
    this.#listeners.add(host, MOTION_EVENTS, ({ target }) => this.#follows(target) && this.#invalidate(Change.style));
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
    this.#listeners.removeAll();
  }

  /** Whether the page is animating the picture, so that it has to be read again on the next frame. */
  get areMoving(): boolean {
    return this.followed.some((element) => element.getAnimations().some(({ playState }) => playState === 'running'));
  }

  #follows(target: unknown): boolean {
    return this.followed.includes(target as Element);
  }
}
