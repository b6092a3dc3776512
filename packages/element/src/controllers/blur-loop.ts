import { BlurError } from '@gpu-blur/math';
import { show } from '@gpu-blur/math/internal';
import type { ReactiveController } from '@lit/reactive-element';
import { contentOf, mediaOf, shownChildren, type Content } from '../content.js';
import type { GpuBlur } from '../gpu-blur.js';
import type { BlurBackend } from '../types.js';
import { toPair } from '../values.js';
import { View } from '../view.js';
import { CssSigma } from './css-sigma.js';
import { HostBox } from './host-box.js';
import { MediaWatch } from './media-watch.js';
import { optionsOf, Presenter } from './presenter.js';
import type { Reporter } from './reporter.js';
import { Surroundings } from './surroundings.js';

/** What exists once the host has rendered its shadow tree. */
interface Parts {
  view: View;
  box: HostBox;
  sigma: CssSigma;
  presenter: Presenter;
}

/** Decides when to draw: once a frame at most, and only after a change. */
export class BlurLoop implements ReactiveController {
  readonly #host: GpuBlur;
  readonly #reporter: Reporter;
  readonly #surroundings: Surroundings;
  readonly #watch: MediaWatch;
  #parts: Parts | undefined;
  #content: Content = { kind: 'inline' };
  #frameRequest = 0;
  #drawing: Promise<void> | undefined;
  #stale = false;
  #cssKey = '';
  /** Counts the changes to the sigma map and the mask. */
  mapVersion = 0;
  backend: BlurBackend = 'css';

  constructor(host: GpuBlur, reporter: Reporter) {
    this.#host = host;
    this.#reporter = reporter;
    this.#watch = new MediaWatch(this.#invalidate, () => void this.#draw());
    this.#surroundings = new Surroundings(host, {
      invalidate: this.#invalidate,
      contentChanged: () => this.#findContent(true),
    });
    host.addController(this);
  }

  hostConnected(): void {
    this.#findContent(true);
  }

  hostDisconnected(): void {
    this.#watch.watch(undefined, false);
    // Later, so that moving the node costs nothing.
    setTimeout(() => {
      if (this.#host.isConnected) return;
      void Promise.resolve(this.#drawing).then(() => this.#parts?.presenter.release());
      this.#parts?.view.freeCanvas();
    });
  }

  hostUpdated(): void {
    const shadow = this.#host.shadowRoot as ShadowRoot;
    const isFirst = !this.#parts;
    if (!this.#parts) {
      const view = new View(shadow, this.#watch.touch);
      const presenter = new Presenter(this.#host, view, this.#watch.touch);
      this.#parts = { view, presenter, box: new HostBox(shadow), sigma: new CssSigma(this.#host, shadow) };
    }
    this.#parts.sigma.setDefault(toPair(this.#host.sigma));
    this.#findContent(isFirst);
  }

  /** Reads the source again, at once where it can, since a WebGL canvas is blank by the next frame. */
  async redraw(): Promise<void> {
    this.#watch.version++;
    this.mapVersion++;
    if (!this.#parts || this.#drawing) await Promise.all([this.#host.updateComplete, this.#drawing]);
    await this.#draw();
  }

  readonly #invalidate = (): void => {
    this.#frameRequest ||= requestAnimationFrame(() => void this.#draw());
  };

  #findBackdrop(): Element | null | undefined {
    const { backdrop } = this.#host;
    return typeof backdrop === 'string'
      ? (this.#host.getRootNode() as Document).getElementById?.(backdrop.trim().replace(/^#/, ''))
      : backdrop;
  }

  #findContent(restyled: boolean): void {
    const host = this.#host;
    if (!this.#parts || !host.isConnected) return;
    const { view, box } = this.#parts;
    const { src, alt, crossOrigin: crossorigin } = host;
    const ownImage = view.setImage(
      src && !shownChildren(host).length ? { crossorigin, alt, src } : undefined,
    );
    const before = this.#content;
    const content: Content = host.backdrop
      ? { kind: 'glass', media: mediaOf(this.#findBackdrop()) }
      : contentOf(host, ownImage);
    this.#content = content;
    view.setKind(content.kind);
    if (content.media !== before.media) view.showFallback();
    if (restyled || content.kind !== before.kind || content.media !== before.media)
      box.fit(content, view.content);
    this.#watch.watch(content.media, content.kind === 'media');
    if (!view.painted) view.setFallback(Math.max(...toPair(host.sigma)), Infinity);
    this.#invalidate();
  }

  #draw(): Promise<void> {
    cancelAnimationFrame(this.#frameRequest);
    this.#frameRequest = 0;
    this.#stale = !!this.#drawing;
    return (this.#drawing ??= this.#drawNow().finally(() => {
      this.#drawing = undefined;
      if (this.#stale) this.#invalidate();
    }));
  }

  async #drawNow(): Promise<void> {
    const host = this.#host;
    if (!this.#parts || !host.isConnected) return;
    const { view, sigma, presenter } = this.#parts;
    const { visible } = this.#surroundings;
    // A backdrop can be replaced, or move, without any event.
    if (this.#content.kind === 'glass' && mediaOf(this.#findBackdrop()) !== this.#content.media)
      this.#findContent(false);
    const { kind, media } = this.#content;
    this.#watch.followFrames(visible);
    const polled = host.live || (media instanceof HTMLVideoElement && !media.requestVideoFrameCallback);
    if (visible && polled) this.#watch.version++;
    if (visible && (polled || kind === 'glass' || sigma.isAnimating())) this.#invalidate();

    let strongest = Math.max(...toPair(host.sigma));
    try {
      const lengths = sigma.read();
      strongest = Math.max(...lengths);
      const options = optionsOf(host, lengths);
      strongest = Math.max(...options.sigma);
      view.setFallback(strongest, presenter.paintedSigma);
      if (kind === 'glass' && !media && document.readyState !== 'loading') {
        throw new BlurError(
          'invalid-option',
          `backdrop must be an img, picture, video or canvas, or its id, but is ${show(host.backdrop)}.`,
        );
      }
      if (!media) return this.#useCss(strongest);
      const backend = await presenter.present(
        media,
        kind === 'glass',
        options,
        [this.#watch.version, this.mapVersion],
        visible,
      );
      view.setFallback(strongest, presenter.paintedSigma);
      if (!visible) presenter.release();
      // The children may have changed while that was being drawn.
      if (!backend || !this.#content.media) return;
      this.backend = backend;
      this.#cssKey = '';
      this.#reporter.recovered();
      this.#reporter.rendered();
    } catch (error) {
      view.setFallback(strongest, Infinity);
      this.backend = 'css';
      this.#reporter.lastingError(error);
      this.#useCss(strongest);
    }
  }

  #useCss(sigma: number): void {
    this.#parts?.view.freeCanvas();
    this.#parts?.presenter.release();
    this.backend = 'css';
    const key = `${this.#content.kind} ${sigma}`;
    const waiting =
      !this.#content.media &&
      (this.#content.kind === 'glass'
        ? document.readyState === 'loading'
        : !shownChildren(this.#host).length);
    if (key === this.#cssKey || waiting) return;
    this.#cssKey = key;
    this.#reporter.rendered();
  }
}
